/** The ways in which messages pass over a forest's core: iterative peeling, and the proposal that ESIP makes of it. */
@NullMarked
package org.cutset.internal.schedule;

import org.jspecify.annotations.NullMarked;
