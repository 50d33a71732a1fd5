/** Fits a spec's unknowns for any command, and reports the estimates. */
@NullMarked
package org.cutset.jobs.parameters;

import org.jspecify.annotations.NullMarked;
