/** The job on linked markers. */
@NullMarked
package org.cutset.jobs.linkage;

import org.jspecify.annotations.NullMarked;
