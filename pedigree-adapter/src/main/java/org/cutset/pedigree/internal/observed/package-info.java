/** Works out which columns hold a locus's genotypes and phenotypes, and what their words mean. Not public API. */
@NullMarked
package org.cutset.pedigree.internal.observed;

import org.jspecify.annotations.NullMarked;
