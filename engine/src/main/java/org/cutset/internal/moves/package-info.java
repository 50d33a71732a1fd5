/** The moves of every Markov chain on a factor graph, and the search for their starts. */
@NullMarked
package org.cutset.internal.moves;

import org.jspecify.annotations.NullMarked;
