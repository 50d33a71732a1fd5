/** Reading and writing networks, findings and cases: start at {@link org.cutset.format.Networks}. */
@NullMarked
package org.cutset.format;

import org.jspecify.annotations.NullMarked;
