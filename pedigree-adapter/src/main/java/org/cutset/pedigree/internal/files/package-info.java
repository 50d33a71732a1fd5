/** Opens users' files, and reads those that are lines of words: Merlin's and PLINK's. */
@NullMarked
package org.cutset.pedigree.internal.files;

import org.jspecify.annotations.NullMarked;
