package org.cutset.pedigree.internal.multilocus;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.pedigree.spi.genetics.Parentage;

/**
 * Markers that are solved together, with all that is known at them. Individuals go by their positions in the pedigree.
 *
 * @param positions in cM, in rising order
 * @param areLinked false for markers with no place, which tell nothing of each other
 * @param checksParents whether a gamete that contradicts its parent is to come from the population
 * @param hemizygous the males, on X; they have their dam's copy alone
 * @param frequency of the counted allele in founders, if it is not to be estimated
 */
public record MarkerWindow(
        double[] positions,
        boolean areLinked,
        boolean checksParents,
        Parentage pedigree,
        BitSet hemizygous,
        List<Optional<Typing>> typings,
        double errorRate,
        OptionalDouble frequency) {
    /** Even markers in one place can recombine, or an error in the map would be beyond any doubt. */
    private static final double LEAST_RECOMBINATION = 1e-7;

    int markers() {
        return positions.length;
    }

    int individuals() {
        return typings.size();
    }

    /** The length of a row. The markers that pad it have no data, and are linked to none. */
    int width() {
        return HaplotypeLoops.padded(markers());
    }

    /** The chance of a recombination between each marker of a row and the next. */
    float[] recombinations() {
        float[] chances = new float[width()];
        for (int m = 0; m < chances.length; m++) {
            double distance = areLinked && m + 1 < markers() ? positions[m + 1] - positions[m] : Double.MAX_VALUE;
            chances[m] = (float) Math.max(LEAST_RECOMBINATION, GeneticMap.haldane(distance));
        }
        return chances;
    }

    int typed(int individual) {
        return typings.get(individual).map(Typing::typed).orElse(0);
    }
}
