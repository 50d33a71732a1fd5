/** The three ways in which Cutset refuses a job. */
@NullMarked
package org.cutset;

import org.jspecify.annotations.NullMarked;
