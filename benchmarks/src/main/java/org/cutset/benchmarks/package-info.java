/** Benchmarks that print the tables of docs/performance.md. Not public API. */
@NullMarked
package org.cutset.benchmarks;

import org.jspecify.annotations.NullMarked;
