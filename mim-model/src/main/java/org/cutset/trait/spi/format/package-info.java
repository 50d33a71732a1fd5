/** The readers of trait specs and of records. */
@NullMarked
package org.cutset.trait.spi.format;

import org.jspecify.annotations.NullMarked;
