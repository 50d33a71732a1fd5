/** Finds the maximum of any log-likelihood, with standard errors and profile intervals. */
@NullMarked
package org.cutset.internal.maximum;

import org.jspecify.annotations.NullMarked;
