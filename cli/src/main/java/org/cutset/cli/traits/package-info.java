/** The commands for quantitative traits. */
@NullMarked
package org.cutset.cli.traits;

import org.jspecify.annotations.NullMarked;
