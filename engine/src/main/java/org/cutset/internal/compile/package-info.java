/** From a factor graph to an elimination order: shrinking, moralizing, triangulating and joining. Not public API. */
@NullMarked
package org.cutset.internal.compile;

import org.jspecify.annotations.NullMarked;
