package org.cutset.jobs.herdbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.cutset.jobs.report.Listing;
import org.cutset.jobs.report.TextTable;
import org.cutset.network.Marginals;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.inference.AlleleChances;

/** Chooses the rows of a table that must be cut short. The first rows of a herdbook are founders at the prior. */
final class MostMoved {
    private MostMoved() {}

    /** The matings, and then the untested by how far the data moved their chance of carrying an allele. */
    static Optional<Listing.Excerpt> among(int[] positions, PedigreeSpec spec, Marginals marginals) {
        int individuals = spec.pedigree().size();
        boolean hasMatings = Arrays.stream(positions).anyMatch(position -> position >= individuals);
        if (spec.observations().isEmpty() && !hasMatings) {
            return Optional.empty();
        }
        double[] shifts = spec.observations().isEmpty() ? new double[individuals] : shifts(positions, spec, marginals);
        BitSet tested = AlleleChances.tested(spec);
        int[] sorted = Ordering.largestFirst(
                positions,
                List.of(position -> position >= individuals
                        ? Double.POSITIVE_INFINITY
                        : Ordering.rounded(shifts[position] - (tested.get(position) ? 1 : 0))));
        int[] shown = Arrays.copyOf(sorted, TextTable.MOST_ROWS);
        List<String> parts = new ArrayList<>();
        if (hasMatings) {
            parts.add("the matings");
        }
        if (Arrays.stream(shown).anyMatch(position -> position < individuals && !tested.get(position))) {
            parts.add(
                    spec.observations().isEmpty() ? "the first individuals" : "the untested whom the data moved most");
        }
        if (Arrays.stream(shown).anyMatch(tested::get)) {
            parts.add("some of the tested");
        }
        return Optional.of(new Listing.Excerpt(shown, "shown are " + String.join(", and then ", parts)));
    }

    private static double[] shifts(int[] positions, PedigreeSpec spec, Marginals marginals) {
        AlleleChances chances = new AlleleChances(spec);
        double[] shifts = new double[spec.pedigree().size()];
        for (int allele = 0; allele <= chances.lastAllele(); allele++) {
            double[] priors = chances.priorsOfCarrying(allele);
            for (int i : positions) {
                if (i < shifts.length) {
                    shifts[i] = Math.max(shifts[i], Math.abs(chances.ofCarrying(marginals, i, allele) - priors[i]));
                }
            }
        }
        return shifts;
    }
}
