/**
 * A forest lowered to a {@code Plan}, the two exact schedules on it, {@code CollectDistribute} and
 * {@code RandomPropagation}, and the kernels that run their steps.
 */
@NullMarked
package org.cutset.internal.propagation;

import org.jspecify.annotations.NullMarked;
