/** The columns of a pedigree table, by which its individuals are chosen, ordered and grouped. */
@NullMarked
package org.cutset.pedigree.spi.columns;

import org.jspecify.annotations.NullMarked;
