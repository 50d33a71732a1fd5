package org.cutset.pedigree;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Proportion;
import org.cutset.solve.Solution;

/**
 * The frequency of each allele among the individuals of each of some groups, such as the years of birth.
 *
 * @param solution the genotype probabilities, which were found in the same run
 * @param groups for each group in order, the frequency of each allele in order, with its 95% interval
 * @param diagnostics those of the joint draws from which the intervals come, even if the solution is exact
 */
public record AlleleFrequencies(
        Solution solution, Map<String, Map<String, Proportion.Interval>> groups, Diagnostics diagnostics) {
    /** Copies the map, in its order. */
    public AlleleFrequencies {
        groups = Collections.unmodifiableMap(new LinkedHashMap<>(groups));
    }
}
