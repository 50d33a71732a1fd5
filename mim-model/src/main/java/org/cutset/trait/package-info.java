/** Quantitative traits: records, and the two models of their inheritance. */
@NullMarked
package org.cutset.trait;

import org.jspecify.annotations.NullMarked;
