/** Linked markers: identity by descent along a chromosome, and location scores. */
@NullMarked
package org.cutset.pedigree.linkage;

import org.jspecify.annotations.NullMarked;
