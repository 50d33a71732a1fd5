/** Exact plans and moves on a factor graph, for the models that other modules build. */
@NullMarked
package org.cutset.spi.inference;

import org.jspecify.annotations.NullMarked;
