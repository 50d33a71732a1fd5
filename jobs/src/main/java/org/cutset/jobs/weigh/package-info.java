/** The {@code weigh} command: rival models, or the cosegregation of a variant. */
@NullMarked
package org.cutset.jobs.weigh;

import org.jspecify.annotations.NullMarked;
