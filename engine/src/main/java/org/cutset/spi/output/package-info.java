/** Writing files that appear whole or not at all, and folders for work in progress. Not public API. */
@NullMarked
package org.cutset.spi.output;

import org.jspecify.annotations.NullMarked;
