/** Works out whom the IDs in a file mean: no one, one of a family, or one under another spelling. Not public API. */
@NullMarked
package org.cutset.pedigree.internal.ids;

import org.jspecify.annotations.NullMarked;
