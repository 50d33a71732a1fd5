/** Factor graphs and directed graphs on primitive arrays. Not public API. */
@NullMarked
package org.cutset.internal.graph;

import org.jspecify.annotations.NullMarked;
