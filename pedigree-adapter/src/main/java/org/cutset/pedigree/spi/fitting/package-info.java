/** Describes a locus with unknowns to the engine, for fitting. */
@NullMarked
package org.cutset.pedigree.spi.fitting;

import org.jspecify.annotations.NullMarked;
