/** Every method of inference, each with its error: start at {@link org.cutset.solve.Solver}. */
@NullMarked
package org.cutset.solve;

import org.jspecify.annotations.NullMarked;
