/** The moves of the samplers for networks. Not public API. */
@NullMarked
package org.cutset.internal.sampling;

import org.jspecify.annotations.NullMarked;
