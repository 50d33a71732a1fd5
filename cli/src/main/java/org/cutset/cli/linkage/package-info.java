/** The command for linked markers. */
@NullMarked
package org.cutset.cli.linkage;

import org.jspecify.annotations.NullMarked;
