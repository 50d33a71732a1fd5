/** The job that estimates the unknown numbers of a model. */
@NullMarked
package org.cutset.jobs.fit;

import org.jspecify.annotations.NullMarked;
