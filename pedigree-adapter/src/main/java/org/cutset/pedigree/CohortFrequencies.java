package org.cutset.pedigree;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A spec in which each unknown parent has the allele frequencies of the known parents of its offspring's cohort.
 *
 * @param spec has a group of unknown parents for each cohort
 * @param cohorts those that have an unknown parent, in order
 * @param exact false if the known parents' genotypes were approximated by iterative peeling, with no bound on the error
 */
public record CohortFrequencies(PedigreeSpec spec, Map<String, Cohort> cohorts, boolean exact) {
    /** Copies the map, in its order. */
    public CohortFrequencies {
        cohorts = Collections.unmodifiableMap(new LinkedHashMap<>(cohorts));
    }

    /**
     * One cohort. Each parent counts once for each of its offspring there.
     *
     * @param frequencies those that its unknown parents are given
     */
    public record Cohort(int knownParents, int unknownParents, Map<String, Double> frequencies) {
        /** Copies the map, in its order. */
        public Cohort {
            frequencies = Collections.unmodifiableMap(new LinkedHashMap<>(frequencies));
        }
    }
}
