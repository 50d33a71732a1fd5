/** The groups of options that several requests share. A null stands for an option that is not given. */
@NullMarked
package org.cutset.jobs.options;

import org.jspecify.annotations.NullMarked;
