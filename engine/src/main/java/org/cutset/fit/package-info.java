/** Estimates the numbers of a model from data, by maximum likelihood. */
@NullMarked
package org.cutset.fit;

import org.jspecify.annotations.NullMarked;
