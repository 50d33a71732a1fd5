/** Seeded problems that are hard to sample and can be solved exactly, by which to judge the samplers' verdicts. */
@NullMarked
package org.cutset.benchmarks.verdicts;

import org.jspecify.annotations.NullMarked;
