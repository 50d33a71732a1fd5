/** Exact inference on a junction tree: start at {@link org.cutset.exact.JunctionTree}. */
@NullMarked
package org.cutset.exact;

import org.jspecify.annotations.NullMarked;
