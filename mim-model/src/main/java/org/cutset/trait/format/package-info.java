/** Reads the specs of trait models. */
@NullMarked
package org.cutset.trait.format;

import org.jspecify.annotations.NullMarked;
