package org.cutset.trait.solve;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Method;

/**
 * The best prediction of genotypic values: their means given the records.
 *
 * @param method what really ran
 * @param values by ID in the pedigree's order, and then by the name of each future offspring
 * @param standardErrors of a sampler; else empty
 * @param diagnostics of a sampler, with errors in genetic standard deviations
 * @param exact false with no diagnostics means an approximation that has no bound
 */
public record Prediction(
        Method method,
        Map<String, Double> values,
        Map<String, Double> standardErrors,
        Optional<Diagnostics> diagnostics,
        boolean exact,
        Duration compileTime,
        Duration solveTime) {
    /** Copies the maps. */
    public Prediction {
        values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        standardErrors = Collections.unmodifiableMap(new LinkedHashMap<>(standardErrors));
    }
}
