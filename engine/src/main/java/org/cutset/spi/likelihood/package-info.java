/** Models whose numbers depend on unknowns, as other modules describe them for fitting. */
@NullMarked
package org.cutset.spi.likelihood;

import org.jspecify.annotations.NullMarked;
