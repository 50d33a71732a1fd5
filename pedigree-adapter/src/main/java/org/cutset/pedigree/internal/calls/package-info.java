/** The readers of a panel's genotypes, which all end in one packed layout on disk. */
@NullMarked
package org.cutset.pedigree.internal.calls;

import org.jspecify.annotations.NullMarked;
