package org.cutset.exact;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutset.spi.text.Brief;

/**
 * A most probable joint configuration.
 *
 * @param configuration each variable's state, in the network's order
 * @param logProbability ln P(configuration, data)
 */
public record Explanation(Map<String, String> configuration, double logProbability) {
    /** Copies the configuration. */
    public Explanation {
        configuration = Collections.unmodifiableMap(new LinkedHashMap<>(configuration));
    }

    @Override
    public String toString() {
        return Brief.states(configuration) + "; log-probability " + Brief.logarithm(logProbability);
    }
}
