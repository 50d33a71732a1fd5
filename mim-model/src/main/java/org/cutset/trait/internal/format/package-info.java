/** The readers of trait specs and of records. */
@NullMarked
package org.cutset.trait.internal.format;

import org.jspecify.annotations.NullMarked;
