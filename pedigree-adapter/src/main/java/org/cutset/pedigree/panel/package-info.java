/** Whole SNP panels: everyone's genotype probabilities at every marker. */
@NullMarked
package org.cutset.pedigree.panel;

import org.jspecify.annotations.NullMarked;
