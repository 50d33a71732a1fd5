/** Reading what users saved: bytes, encodings, JSON, and the wording of faults. Not public API. */
@NullMarked
package org.cutset.spi.text;

import org.jspecify.annotations.NullMarked;
