/** Reading what users saved: bytes, encodings, JSON, and the wording of faults. Not public API. */
@NullMarked
package org.cutset.internal.text;

import org.jspecify.annotations.NullMarked;
