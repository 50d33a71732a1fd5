/** The three ways in which Cutset refuses a job, and the remedies that it suggests. */
@NullMarked
package org.cutset;

import org.jspecify.annotations.NullMarked;
