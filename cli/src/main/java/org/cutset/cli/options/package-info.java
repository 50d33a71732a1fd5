/** The groups of options that several commands share. */
@NullMarked
package org.cutset.cli.options;

import org.jspecify.annotations.NullMarked;
