/** Work on several threads, and its cancelling. */
@NullMarked
package org.cutset.spi.threads;

import org.jspecify.annotations.NullMarked;
