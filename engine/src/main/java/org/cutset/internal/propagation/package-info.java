/** Plans of messages, and the kernels and workspaces that run them. Not public API. */
@NullMarked
package org.cutset.internal.propagation;

import org.jspecify.annotations.NullMarked;
