/** What is left of a model once it is peeled, and the loopy messages and proposals on it. */
@NullMarked
package org.cutset.internal.core;

import org.jspecify.annotations.NullMarked;
