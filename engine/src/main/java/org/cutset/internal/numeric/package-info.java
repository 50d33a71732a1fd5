/** Loops over arrays of doubles: products, ranges and draws. */
@NullMarked
package org.cutset.internal.numeric;

import org.jspecify.annotations.NullMarked;
