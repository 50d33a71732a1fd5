/** Blocks of variables that are drawn exactly given all others: how they are chosen, and how they are drawn. */
@NullMarked
package org.cutset.internal.blocks;

import org.jspecify.annotations.NullMarked;
