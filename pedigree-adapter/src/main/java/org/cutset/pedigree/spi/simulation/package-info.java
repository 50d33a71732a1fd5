/** Simulations that other modules use, and that are not promised to users. */
@NullMarked
package org.cutset.pedigree.spi.simulation;

import org.jspecify.annotations.NullMarked;
