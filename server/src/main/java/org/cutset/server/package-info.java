/** The jobs over HTTP. Its routes are promised to other programs, and its classes are not. */
@NullMarked
package org.cutset.server;

import org.jspecify.annotations.NullMarked;
