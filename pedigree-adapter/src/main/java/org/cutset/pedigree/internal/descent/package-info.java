/** Descent graphs: the segregation indicators of a family at linked loci, and the moves that draw them. */
@NullMarked
package org.cutset.pedigree.internal.descent;

import org.jspecify.annotations.NullMarked;
