/** The routes, their guards, and the reading and writing of bodies, on Jetty. */
@NullMarked
package org.cutset.server.http;

import org.jspecify.annotations.NullMarked;
