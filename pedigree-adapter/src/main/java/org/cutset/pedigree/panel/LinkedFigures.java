package org.cutset.pedigree.panel;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What a run on linked markers shows besides {@link PanelQuality}. The last three lists are empty unless calls were
 * held out.
 *
 * @param sparseMarkers the markers at which those who were held out kept their calls
 * @param byIndividual with correlations of calls and dosages that are both taken about twice the marker's frequency
 */
public record LinkedFigures(
        List<ChromosomeFigures> chromosomes,
        int sparseMarkers,
        List<Accuracy> byIndividual,
        List<Accuracy> byMarker,
        List<Calibration> calibration) {
    /** Copies the lists. */
    public LinkedFigures {
        chromosomes = List.copyOf(chromosomes);
        byIndividual = List.copyOf(byIndividual);
        byMarker = List.copyOf(byMarker);
        calibration = List.copyOf(calibration);
    }

    /**
     * One chromosome. That named {@code 0} holds the markers with no place.
     *
     * @param centimorgans from its first marker to its last
     * @param windows more than 1 if it did not fit the memory whole
     */
    public record ChromosomeFigures(String name, int markers, double centimorgans, int windows, long crossovers) {}

    /**
     * How well the hidden calls of an individual, or of a marker, came back.
     *
     * @param concordance the share whose likeliest genotype is the call
     * @param correlation of dosages with calls, unless either is constant
     */
    public record Accuracy(String name, int calls, double concordance, OptionalDouble correlation) {}

    /**
     * The hidden calls whose likeliest genotype was given a probability in some range.
     *
     * @param claimed the mean of those probabilities
     * @param right the share in which that genotype was the call
     */
    public record Calibration(double from, double to, long calls, double claimed, double right) {}
}
