/** Draws the genotypes at several trait loci at once. */
@NullMarked
package org.cutset.trait.internal.joint;

import org.jspecify.annotations.NullMarked;
