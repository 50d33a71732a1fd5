/** Rival pedigrees or models weighed against each other, and the cosegregation of a variant with a disease. */
@NullMarked
package org.cutset.pedigree.weigh;

import org.jspecify.annotations.NullMarked;
