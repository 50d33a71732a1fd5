/** The HTML page of a result. Its scripts are resources of this package. */
@NullMarked
package org.cutset.jobs.page;

import org.jspecify.annotations.NullMarked;
