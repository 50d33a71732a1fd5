/** The live page. Its scripts are resources of this package, and draw with those of the saved page. */
@NullMarked
package org.cutset.server.page;

import org.jspecify.annotations.NullMarked;
