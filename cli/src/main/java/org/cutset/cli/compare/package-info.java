/** Sets methods against each other, on any kind of model. */
@NullMarked
package org.cutset.cli.compare;

import org.jspecify.annotations.NullMarked;
