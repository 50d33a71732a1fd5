/** The chains of the two trait models. */
@NullMarked
package org.cutset.trait.internal.sampling;

import org.jspecify.annotations.NullMarked;
