/** What the command line needs of Spark. */
@NullMarked
package org.cutset.spark.internal;

import org.jspecify.annotations.NullMarked;
