/** How a front end finds a cluster, without depending on the module that has one. */
@NullMarked
package org.cutset.pedigree.spi.cluster;

import org.jspecify.annotations.NullMarked;
