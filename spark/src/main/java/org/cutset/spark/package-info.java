/** Runs the blocks of a panel on Apache Spark. */
@NullMarked
package org.cutset.spark;

import org.jspecify.annotations.NullMarked;
