/** Solves linked markers family by family: exactly, or by chains on the descent graphs. */
@NullMarked
package org.cutset.pedigree.internal.linkage;

import org.jspecify.annotations.NullMarked;
