package org.cutset.internal.schedule;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cutset.internal.core.Core;

/** Iterative peeling that begins under a bias, and so may settle elsewhere once the bias is lifted. */
public final class BiasedStarts {
    private static final int BIASED_SWEEPS = 4;

    private BiasedStarts() {}

    /**
     * Passes new messages.
     *
     * @param logBias for each state of the core
     */
    public static IterativePeeling settle(
            Core core, double[] logBias, double tolerance, double mostWork, BooleanSupplier stop) {
        LoopyMessages messages = new LoopyMessages(core.graph());
        System.arraycopy(logBias, 0, messages.logBeliefs, 0, logBias.length);
        for (int sweep = 0; sweep < BIASED_SWEEPS && !stop.getAsBoolean(); sweep++) {
            messages.sweep(sweep % 2 == 0, 0);
        }
        Arrays.setAll(messages.logBeliefs, i -> messages.logBeliefs[i] - logBias[i]);
        return new IterativePeeling(core, messages, tolerance, mostWork, stop);
    }
}
