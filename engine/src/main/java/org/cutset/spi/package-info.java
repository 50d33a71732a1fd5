/**
 * What the engine offers to Cutset's other modules. {@code text}, {@code table}, {@code format} and {@code output} read
 * and write files; {@code graph}, {@code numeric}, {@code threads}, {@code mcmc} and {@code inference} compute. None of
 * it is promised to other programs: it may change in any release.
 */
@NullMarked
package org.cutset.spi;

import org.jspecify.annotations.NullMarked;
