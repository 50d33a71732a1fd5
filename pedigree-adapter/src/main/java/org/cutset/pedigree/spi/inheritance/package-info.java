/** A spec as a network, with its structure apart from its numbers, so that a compiled tree can be refilled. */
@NullMarked
package org.cutset.pedigree.spi.inheritance;

import org.jspecify.annotations.NullMarked;
