/** A class for each command, which fills its request from the flags and writes its report. */
@NullMarked
package org.cutset.cli.commands;

import org.jspecify.annotations.NullMarked;
