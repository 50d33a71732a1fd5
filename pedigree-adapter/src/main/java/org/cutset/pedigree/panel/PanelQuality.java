package org.cutset.pedigree.panel;

import java.util.List;
import java.util.Optional;

/**
 * What a panel says of itself and of the pedigree.
 *
 * @param markers in the file's order
 * @param individuals those that were typed and not held out, in the file's order
 * @param contradicted parents that too many genotypes contradict, the worst first
 */
public record PanelQuality(
        List<MarkerFigures> markers,
        List<IndividualFigures> individuals,
        List<Parentage> contradicted,
        Optional<Holdout> holdout) {
    /** Copies the lists. */
    public PanelQuality {
        markers = List.copyOf(markers);
        individuals = List.copyOf(individuals);
        contradicted = List.copyOf(contradicted);
    }

    /**
     * One marker.
     *
     * @param frequency of the counted allele in founders
     * @param expectedErrors the sum over its calls of the chance that each is wrong
     * @param settled whether its messages and its frequency stopped changing
     */
    public record MarkerFigures(
            String name, double frequency, int calls, double expectedErrors, int sweeps, boolean settled) {}

    /** One typed individual, with the sum over its calls of the chance that each is wrong. */
    public record IndividualFigures(String id, int calls, double expectedErrors) {}

    /**
     * An individual and a parent.
     *
     * @param role "sire" or "dam"
     * @param conflicts the markers, of those compared, at which they are opposite homozygotes
     */
    public record Parentage(String id, String parent, String role, int conflicts, int compared) {}

    /**
     * How well hidden genotypes came back.
     *
     * @param concordance the share whose likeliest genotype is the call
     * @param correlation of dosages with calls, both taken about their marker's mean; 0 if either is constant
     */
    public record Holdout(
            int individuals, long calls, double concordance, double correlation, double rootMeanSquareError) {}
}
