/** The likelihood of a disease's phenotypes, given the descent at its locus. */
@NullMarked
package org.cutset.pedigree.internal.disease;

import org.jspecify.annotations.NullMarked;
