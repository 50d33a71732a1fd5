/** Puts a breeder's plans, whom to test and whom to mate, to a solver of the pedigree's network. */
@NullMarked
package org.cutset.pedigree.spi.planning;

import org.jspecify.annotations.NullMarked;
