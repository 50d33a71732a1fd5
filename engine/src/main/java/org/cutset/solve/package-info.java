/** Every method of inference behind one door, each with its error: start at {@link org.cutset.solve.Solver}. */
@NullMarked
package org.cutset.solve;

import org.jspecify.annotations.NullMarked;
