/** The readers of linked markers: Merlin's files, and the JSON spec. */
@NullMarked
package org.cutset.pedigree.spi.markers;

import org.jspecify.annotations.NullMarked;
