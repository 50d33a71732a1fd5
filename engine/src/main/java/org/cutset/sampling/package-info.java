/** What all samplers share: how hard to work, who watches, and how far to trust the result. */
@NullMarked
package org.cutset.sampling;

import org.jspecify.annotations.NullMarked;
