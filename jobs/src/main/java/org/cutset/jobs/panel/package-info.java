/** The job on a panel of markers. */
@NullMarked
package org.cutset.jobs.panel;

import org.jspecify.annotations.NullMarked;
