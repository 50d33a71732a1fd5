/** Loops over arrays of doubles: products, ranges and draws. */
@NullMarked
package org.cutset.spi.numeric;

import org.jspecify.annotations.NullMarked;
