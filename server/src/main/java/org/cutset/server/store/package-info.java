/** The models and results that the server keeps, within their limits. */
@NullMarked
package org.cutset.server.store;

import org.jspecify.annotations.NullMarked;
