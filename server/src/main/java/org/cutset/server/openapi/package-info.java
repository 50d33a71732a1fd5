/** The description of the routes, made from the records that they bind and write. */
@NullMarked
package org.cutset.server.openapi;

import org.jspecify.annotations.NullMarked;
