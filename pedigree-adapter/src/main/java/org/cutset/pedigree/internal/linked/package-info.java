/** A panel of linked markers as tasks, one for each chromosome: what they read, hold, write and count. */
@NullMarked
package org.cutset.pedigree.internal.linked;

import org.jspecify.annotations.NullMarked;
