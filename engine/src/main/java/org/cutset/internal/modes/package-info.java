/** Finds the separate modes of a core, moves chains between them, and doubts the states that chains have missed. */
@NullMarked
package org.cutset.internal.modes;

import org.jspecify.annotations.NullMarked;
