/** A reader and a writer for each format of network. Not public API. */
@NullMarked
package org.cutset.internal.format;

import org.jspecify.annotations.NullMarked;
