/** The ordered alleles of a family along a chromosome, given which every meiosis can be summed out by itself. */
@NullMarked
package org.cutset.pedigree.internal.haplotypes;

import org.jspecify.annotations.NullMarked;
