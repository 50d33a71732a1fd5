package org.cutset.pedigree.internal.panel;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.calls.Calls;
import org.cutset.pedigree.internal.calls.Panel;
import org.cutset.pedigree.panel.PanelQuality;

/**
 * What some markers show of the samples. Sums across markers are whole numbers, so the order of merging changes
 * nothing.
 */
public final class PanelCounts implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double UNIT = 1e-6;
    /**
     * A parent is contradicted when over this share of markers conflict, and far more than typing errors would explain.
     */
    private static final double CONFLICTING = 0.01;

    private final SortedMap<Integer, OfMarker> markers = new TreeMap<>();
    /** For each impossible marker, a sample whose call cannot be right. */
    private final SortedMap<Integer, Integer> impossible = new TreeMap<>();

    private final int[] calls;
    private final long[] errors;
    /** For each sample's sire, and then its dam. */
    private final int[] compared;

    private final int[] conflicts;

    /** The sums of one marker. */
    static final class OfMarker implements Serializable {
        private static final long serialVersionUID = 1;

        private final double frequency;
        private final boolean settled;
        private final int sweeps;
        private int calls;
        private double errors;
        private int hidden;
        private int recovered;
        /** Of hidden calls c and their dosages d: c, d, cc, dd and cd. */
        private final double[] sums = new double[5];

        OfMarker(double frequency, boolean settled, int sweeps) {
            this.sweeps = sweeps;
            this.frequency = frequency;
            this.settled = settled;
        }

        void recover(int call, double dosage, int likeliest) {
            hidden++;
            recovered += call == likeliest ? 1 : 0;
            sums[0] += call;
            sums[1] += dosage;
            sums[2] += call * call;
            sums[3] += dosage * dosage;
            sums[4] += call * dosage;
        }

        private double centred(int product, int first, int second) {
            return hidden == 0 ? 0 : sums[product] - sums[first] * sums[second] / hidden;
        }
    }

    PanelCounts(int samples) {
        calls = new int[samples];
        errors = new long[samples];
        compared = new int[2 * samples];
        conflicts = new int[2 * samples];
    }

    OfMarker marker(int marker, double frequency, boolean settled, int sweeps) {
        return markers.computeIfAbsent(marker, _marker -> new OfMarker(frequency, settled, sweeps));
    }

    void refuse(int marker, int sample) {
        impossible.put(marker, sample);
    }

    void call(OfMarker marker, int sample, double chanceOfError) {
        marker.calls++;
        marker.errors += chanceOfError;
        calls[sample]++;
        errors[sample] += (long) (chanceOfError * (1 / UNIT) + 0.5);
    }

    void compare(int pair, int own, int parent) {
        compared[pair] += own != Calls.MISSING && parent != Calls.MISSING ? 1 : 0;
        conflicts[pair] += (own ^ parent) == 2 && (own & 1) == 0 ? 1 : 0;
    }

    PanelCounts add(PanelCounts other) {
        markers.putAll(other.markers);
        impossible.putAll(other.impossible);
        Arrays.setAll(calls, i -> calls[i] + other.calls[i]);
        Arrays.setAll(errors, i -> errors[i] + other.errors[i]);
        Arrays.setAll(compared, i -> compared[i] + other.compared[i]);
        Arrays.setAll(conflicts, i -> conflicts[i] + other.conflicts[i]);
        return this;
    }

    /**
     * The figures with their names.
     *
     * @throws ImpossibleDataException if the error rate is 0, and yet some call must be wrong
     */
    public PanelQuality quality(Pedigree pedigree, Panel panel, IntPredicate isHidden, double errorRate) {
        IntFunction<String> id = sample -> pedigree.ids().get(panel.individuals()[sample]);
        impossible.forEach((m, sample) -> {
            throw new ImpossibleDataException(
                            "at the marker '" + panel.markers().get(m).name() + "', the genotypes of '"
                                    + id.apply(sample) + "' and its relatives cannot all be right",
                            List.of(id.apply(sample)))
                    .withRemedy(Remedy.of("an %s above 0 allows for typing errors", Setting.ERROR_RATE.any()));
        });
        List<PanelQuality.MarkerFigures> byMarker = new ArrayList<>();
        markers.forEach((m, marker) -> byMarker.add(new PanelQuality.MarkerFigures(
                panel.markers().get(m).name(),
                marker.frequency,
                marker.calls,
                marker.errors,
                marker.sweeps,
                marker.settled)));
        return new PanelQuality(
                byMarker,
                IntStream.range(0, calls.length)
                        .filter(isHidden.negate())
                        .mapToObj(sample -> new PanelQuality.IndividualFigures(
                                id.apply(sample), calls[sample], (double) errors[sample] * UNIT))
                        .toList(),
                contradicted(pedigree, panel, errorRate),
                holdout((int) IntStream.range(0, calls.length).filter(isHidden).count()));
    }

    private List<PanelQuality.Parentage> contradicted(Pedigree pedigree, Panel panel, double errorRate) {
        return IntStream.range(0, compared.length)
                .filter(pair -> conflicts[pair] > CONFLICTING * compared[pair]
                        && conflicts[pair] > errorRate * compared[pair] + 5 * Math.sqrt(errorRate * compared[pair]) + 1)
                .mapToObj(pair -> {
                    int child = panel.individuals()[pair / 2];
                    return new PanelQuality.Parentage(
                            pedigree.ids().get(child),
                            pedigree.ids().get(pair % 2 == 0 ? pedigree.sireOf(child) : pedigree.damOf(child)),
                            pair % 2 == 0 ? "sire" : "dam",
                            conflicts[pair],
                            compared[pair]);
                })
                .sorted(Comparator.comparingDouble(pair -> -(double) pair.conflicts() / pair.compared()))
                .toList();
    }

    private Optional<PanelQuality.Holdout> holdout(int individuals) {
        double count = total(marker -> marker.hidden);
        if (count == 0) {
            return Optional.empty();
        }
        double spread = Math.sqrt(total(marker -> marker.centred(2, 0, 0)) * total(marker -> marker.centred(3, 1, 1)));
        return Optional.of(new PanelQuality.Holdout(
                individuals,
                (long) count,
                total(marker -> marker.recovered) / count,
                spread > 1e-9 ? total(marker -> marker.centred(4, 0, 1)) / spread : 0,
                Math.sqrt(Math.max(0, total(marker -> marker.sums[2] + marker.sums[3] - 2 * marker.sums[4])) / count)));
    }

    private double total(ToDoubleFunction<OfMarker> figure) {
        return markers.values().stream().mapToDouble(figure).sum();
    }
}
