package org.cutset.pedigree;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cutset.sampling.Diagnostics;

/**
 * Where a rare allele came from: the posterior in the limit of a founder frequency of 0, in which only the fewest
 * founder copies that can explain the data have any weight.
 *
 * @param introductions the number of those copies; 0 if the data can be explained without the allele
 * @param sources each founder who may be a source, likeliest first
 * @param logLikelihood ln P(data), given that so many copies lay at random among the founders of the observed; a rough
 *     estimate unless the chances are exact. If it is far below that of an ordinary solution, there were probably more.
 * @param diagnostics empty if the chances are exact
 */
public record Origins(
        int introductions, List<Source> sources, double logLikelihood, Optional<Diagnostics> diagnostics) {
    /** Copies the list. */
    public Origins {
        sources = List.copyOf(sources);
    }

    /** How a founder stands to an individual of the pedigree. */
    public enum Relation {
        /** It is that individual, neither of whose parents is known. */
        SELF,
        /** It is that individual's unknown sire. */
        SIRE,
        /** It is that individual's unknown dam. */
        DAM
    }

    /**
     * A founder, with its chance of having brought in a copy.
     *
     * @param standardError 0 if the chance is exact
     */
    public record Source(String individual, Relation relation, double chance, double standardError) {
        /** The individual's ID, or "sire of ID" or "dam of ID". */
        public String name() {
            return relation == Relation.SELF
                    ? individual
                    : relation.name().toLowerCase(Locale.ROOT) + " of " + individual;
        }
    }
}
