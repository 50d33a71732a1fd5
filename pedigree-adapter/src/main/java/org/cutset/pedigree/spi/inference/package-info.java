/** What every solver of a pedigree spec needs around the engine. */
@NullMarked
package org.cutset.pedigree.spi.inference;

import org.jspecify.annotations.NullMarked;
