/**
 * The {@code cutset} command: its options, its messages and its exit statuses. Only {@code Main} is meant to be called.
 */
@NullMarked
package org.cutset.cli;

import org.jspecify.annotations.NullMarked;
