/** The linear part of the mixed model: its design, its equations, and the draws of its effects and variances. */
@NullMarked
package org.cutset.trait.internal.linear;

import org.jspecify.annotations.NullMarked;
