/**
 * What this module offers to Cutset's others: {@code genetics} is the one layer of numbering, transmission and genotype
 * names, and the rest reads files and reaches clusters. None of it is promised to other programs: it may change in any
 * release.
 */
@NullMarked
package org.cutset.pedigree.spi;

import org.jspecify.annotations.NullMarked;
