/** The two streams, the progress bar and Ctrl-C. */
@NullMarked
package org.cutset.cli.terminal;

import org.jspecify.annotations.NullMarked;
