/** The readers behind {@code Pedigrees}. Not public API. */
@NullMarked
package org.cutset.pedigree.spi.format;

import org.jspecify.annotations.NullMarked;
