/** The command for whole SNP panels. */
@NullMarked
package org.cutset.cli.panel;

import org.jspecify.annotations.NullMarked;
