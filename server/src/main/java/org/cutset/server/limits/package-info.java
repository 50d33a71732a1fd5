/** What the server will take on, and how it refuses the rest. */
@NullMarked
package org.cutset.server.limits;

import org.jspecify.annotations.NullMarked;
