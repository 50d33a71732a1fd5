/** Collects the unknowns of a spec for fitting. */
@NullMarked
package org.cutset.spi.fitting;

import org.jspecify.annotations.NullMarked;
