/** The designs of {@code simulate}, as the files that it writes. */
@NullMarked
package org.cutset.jobs.simulate;

import org.jspecify.annotations.NullMarked;
