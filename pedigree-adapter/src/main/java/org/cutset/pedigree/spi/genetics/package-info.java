/** The genetics that loci, linkage, panels and traits share. It knows individuals only by their positions. */
@NullMarked
package org.cutset.pedigree.spi.genetics;

import org.jspecify.annotations.NullMarked;
