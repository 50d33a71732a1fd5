package org.cutset.pedigree;

import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.solve.Solution;

/** What the offspring of each sire with each dam may be. Immutable, and not for users to implement. */
public interface MatingRisks {
    /** The sires, each once. */
    List<String> sires();

    /** The dams, each once. */
    List<String> dams();

    /** The locus's phenotypes, or its genotypes if it has none. */
    List<String> outcomes();

    /**
     * The chance that an offspring of these two has this outcome.
     *
     * @throws InvalidInputException if one of the three is not in its list
     */
    double probability(String sire, String dam, String outcome);

    /** The Monte Carlo standard error of that {@link #probability}; 0 if it is exact. */
    double standardError(String sire, String dam, String outcome);

    /** The parents' genotype probabilities. Its method, times and diagnostics are those of the whole work. */
    Solution solution();
}
