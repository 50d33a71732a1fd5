package org.cutset.internal.modes;

import org.cutset.internal.schedule.IterativePeeling;

/**
 * A region of the posterior on which the loopy messages can settle, perhaps with one state forced.
 *
 * @param logWeight Bethe's estimate of the logarithm of its probability together with the data
 */
public record Mode(IterativePeeling messages, double logWeight) {
    Mode(IterativePeeling messages) {
        this(messages, messages.logLikelihood());
    }

    double[] beliefs() {
        return messages.beliefs();
    }
}
