/** Seeded pedigrees, and data on them whose truth is known. */
@NullMarked
package org.cutset.pedigree.simulation;

import org.jspecify.annotations.NullMarked;
