/** The HTML page of a result. Its scripts are resources of this package. */
@NullMarked
package org.cutset.cli.page;

import org.jspecify.annotations.NullMarked;
