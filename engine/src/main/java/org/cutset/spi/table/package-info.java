/** The one reader behind every table: delimited text, workbooks, and rows inside a JSON spec. Not public API. */
@NullMarked
package org.cutset.spi.table;

import org.jspecify.annotations.NullMarked;
