/** The likelihood of a model with unknowns, and its gradient: exactly, or from draws. */
@NullMarked
package org.cutset.internal.likelihood;

import org.jspecify.annotations.NullMarked;
