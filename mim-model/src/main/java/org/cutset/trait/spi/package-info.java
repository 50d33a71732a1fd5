/** What this module offers to Cutset's others. It is not promised to other programs, and may change in any release. */
@NullMarked
package org.cutset.trait.spi;

import org.jspecify.annotations.NullMarked;
