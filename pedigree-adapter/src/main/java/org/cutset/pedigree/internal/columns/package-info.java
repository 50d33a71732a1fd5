/** Works out which column of a table plays which part, and what its codes mean. Not public API. */
@NullMarked
package org.cutset.pedigree.internal.columns;

import org.jspecify.annotations.NullMarked;
