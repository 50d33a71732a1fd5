/** Binds a named network and its findings to the arrays that the engine computes on. Not public API. */
@NullMarked
package org.cutset.internal.problem;

import org.jspecify.annotations.NullMarked;
