/** Sets methods against each other, on any kind of model. */
@NullMarked
package org.cutset.jobs.compare;

import org.jspecify.annotations.NullMarked;
