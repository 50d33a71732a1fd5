/** Reading pedigrees and their specs: start at {@link org.cutset.pedigree.format.Pedigrees}. */
@NullMarked
package org.cutset.pedigree.format;

import org.jspecify.annotations.NullMarked;
