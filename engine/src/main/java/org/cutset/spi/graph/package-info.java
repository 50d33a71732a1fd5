/** Factor graphs and directed graphs on primitive arrays. Not public API. */
@NullMarked
package org.cutset.spi.graph;

import org.jspecify.annotations.NullMarked;
