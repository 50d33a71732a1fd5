/** The jobs on a quantitative trait. */
@NullMarked
package org.cutset.jobs.traits;

import org.jspecify.annotations.NullMarked;
