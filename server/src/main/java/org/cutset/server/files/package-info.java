/** What clients send and what jobs write, on the server's disk under names of its own. */
@NullMarked
package org.cutset.server.files;

import org.jspecify.annotations.NullMarked;
