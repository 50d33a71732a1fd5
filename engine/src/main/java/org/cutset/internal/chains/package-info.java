/** The chains of a network's samplers: what they count of their draws, and how that becomes marginals. */
@NullMarked
package org.cutset.internal.chains;

import org.jspecify.annotations.NullMarked;
