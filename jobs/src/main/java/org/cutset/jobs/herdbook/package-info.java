/** What a breed society asks of its herdbook beyond the marginals: a shortlist, a trend and an origin. */
@NullMarked
package org.cutset.jobs.herdbook;

import org.jspecify.annotations.NullMarked;
