/** Solves the markers of a panel in lanes, a block at a time. */
@NullMarked
package org.cutset.pedigree.internal.panel;

import org.jspecify.annotations.NullMarked;
