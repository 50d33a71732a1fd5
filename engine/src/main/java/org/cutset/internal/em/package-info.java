/** Fits the tables of a network to cases, by expectation and maximization. */
@NullMarked
package org.cutset.internal.em;

import org.jspecify.annotations.NullMarked;
