/** Networks, for a module that must first find out whether a file holds one. */
@NullMarked
package org.cutset.spi.format;

import org.jspecify.annotations.NullMarked;
