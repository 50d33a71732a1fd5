/** Finds which founders brought in a rare allele. */
@NullMarked
package org.cutset.pedigree.internal.origin;

import org.jspecify.annotations.NullMarked;
