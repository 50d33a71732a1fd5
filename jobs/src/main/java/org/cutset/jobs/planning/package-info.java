/** The results of planning: what to observe next, and the risks of matings. */
@NullMarked
package org.cutset.jobs.planning;

import org.jspecify.annotations.NullMarked;
