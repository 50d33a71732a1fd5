package org.cutset.internal.likelihood;

import java.util.OptionalInt;
import org.cutset.sampling.Effort;
import org.cutset.solve.Method;

/** A fitter's choices. */
public record FitSettings(Effort effort, Method method, OptionalInt cutset) {}
