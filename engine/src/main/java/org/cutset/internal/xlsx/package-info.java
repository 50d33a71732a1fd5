/**
 * Reads the cells of an .xlsx workbook (ECMA-376, part 1). The small libraries for this know neither merged cells, nor
 * the Strict namespaces, nor dates kept as text, so the few parts that matter are read here. Not public API.
 */
@NullMarked
package org.cutset.internal.xlsx;

import org.jspecify.annotations.NullMarked;
