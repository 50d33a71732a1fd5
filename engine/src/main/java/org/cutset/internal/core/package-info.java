/** What a forest of cliques leaves when it stops short: a smaller factor graph, from which the forest hangs. */
@NullMarked
package org.cutset.internal.core;

import org.jspecify.annotations.NullMarked;
