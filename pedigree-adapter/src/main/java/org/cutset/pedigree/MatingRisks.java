package org.cutset.pedigree;

import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.solve.PairOutcomes;
import org.cutset.spi.text.Spelling;

/**
 * What the offspring of each sire with each dam may be.
 *
 * @param outcomes the locus's phenotypes, or its genotypes if it has none
 * @param chances by the places of a sire, a dam and an outcome in these lists
 */
public record MatingRisks(List<String> sires, List<String> dams, List<String> outcomes, PairOutcomes chances) {
    /** Copies the lists. */
    public MatingRisks {
        sires = List.copyOf(sires);
        dams = List.copyOf(dams);
        outcomes = List.copyOf(outcomes);
    }

    /**
     * The chance that an offspring of these two has this outcome.
     *
     * @throws InvalidInputException if one of the three is not in its list
     */
    public double probability(String sire, String dam, String outcome) {
        return chances.probability(
                place(sires, sire, "sire"), place(dams, dam, "dam"), place(outcomes, outcome, "outcome"));
    }

    private static int place(List<String> names, String name, String kind) {
        int place = names.indexOf(name);
        if (place < 0) {
            throw new InvalidInputException("there is no " + kind + " '" + name + "'" + Spelling.suggest(name, names));
        }
        return place;
    }
}
