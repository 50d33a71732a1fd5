/** Unknown numbers of a model, and their maximum-likelihood estimates. */
@NullMarked
package org.cutset.parameters;

import org.jspecify.annotations.NullMarked;
