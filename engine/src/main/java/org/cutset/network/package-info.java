/** Discrete networks and the findings about them. Everything here is immutable, but for builders. */
@NullMarked
package org.cutset.network;

import org.jspecify.annotations.NullMarked;
