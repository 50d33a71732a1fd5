package org.cutset.jobs.compare;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Figures by their JSON keys, each averaged over the runs that gave it. */
final class Figures {
    private final Map<String, Moments> byKey = new HashMap<>();

    void add(String key, double value) {
        byKey.computeIfAbsent(key, _key -> new Moments()).add(value);
    }

    /** A figure's average; empty if it does not apply. */
    Optional<Double> mean(String key) {
        return Optional.ofNullable(byKey.get(key)).map(Moments::mean).filter(Double::isFinite);
    }

    /** The standard error of that average, from the spread of the runs. */
    Optional<Double> standardError(String key) {
        return Optional.ofNullable(byKey.get(key)).map(Moments::standardError).filter(Double::isFinite);
    }
}
