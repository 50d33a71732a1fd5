package org.cutset.jobs.compare;

import java.time.Duration;
import java.util.Optional;
import org.cutset.sampling.Diagnostics;

/**
 * One method's answer.
 *
 * @param values what is compared, in an order that all methods share
 */
record MethodResult(String method, double[] values, boolean exact, Optional<Diagnostics> diagnostics, Duration time) {}
