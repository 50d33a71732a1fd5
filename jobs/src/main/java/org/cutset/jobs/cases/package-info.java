/** Results for a file of cases: marginals, predictions and explanations. Not public API. */
@NullMarked
package org.cutset.jobs.cases;

import org.jspecify.annotations.NullMarked;
