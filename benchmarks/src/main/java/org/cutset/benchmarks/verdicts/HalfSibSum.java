package org.cutset.benchmarks.verdicts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cutset.pedigree.linkage.Marker;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.spi.genetics.GeneticMap;

/**
 * The exact answers at one position for {@link SmallFamilies#halfSibs} of any size, by a sum over every pair of
 * haplotypes that the sire can have. It shares no code with the samplers.
 */
final class HalfSibSum {
    private final MarkerData data;
    private final double position;
    private final int calves;
    /** By marker, calf and the allele that the sire passed on, the likelihood of the calf's genotype. */
    private final double[][][] fits;

    private final List<Term> terms = new ArrayList<>();

    /** A pair of haplotypes, and each calf's chance of having either at the position. */
    private record Term(double weight, double[] first, double[] second) {}

    HalfSibSum(MarkerData data, double position) {
        this.data = data;
        this.position = position;
        calves = data.pedigree().size() / 2;
        fits = new double[data.markers().size()][calves][];
        for (int m = 0; m < fits.length; m++) {
            for (int calf = 0; calf < calves; calf++) {
                fits[m][calf] = fits(m, calf);
            }
        }
        // A row has the weights of a calf's indicator at the last marker, for each indicator at the position.
        double[][] start = new double[calves][];
        Arrays.setAll(start, _calf -> new double[] {1, 1, 1, 1});
        extend(0, 1, start);
    }

    double kinship(int calf, int other) {
        return mean(term -> term.first[calf] * term.first[other] + term.second[calf] * term.second[other]) / 4;
    }

    double lod(DroppedDisease disease) {
        double[] halves = new double[calves];
        Arrays.fill(halves, 0.5);
        double[][] ifPassed = IntStream.range(0, calves)
                .mapToObj(calf -> new double[] {ifPassed(disease, calf, 0), ifPassed(disease, calf, 1)})
                .toArray(double[][]::new);
        return Math.log10(mean(term -> likelihood(disease, ifPassed, term))
                / likelihood(disease, ifPassed, new Term(1, halves, halves)));
    }

    private double mean(ToDoubleFunction<Term> value) {
        double sum = 0;
        double total = 0;
        for (Term term : terms) {
            sum += term.weight * value.applyAsDouble(term);
            total += term.weight;
        }
        return sum / total;
    }

    private double likelihood(DroppedDisease disease, double[][] ifPassed, Term term) {
        double sum = 0;
        for (int pair = 0; pair < 4; pair++) {
            double product = founder(disease, 0, pair);
            for (int calf = 0; calf < calves; calf++) {
                product *= term.first[calf] * ifPassed[calf][pair / 2] + term.second[calf] * ifPassed[calf][pair % 2];
            }
            sum += product;
        }
        return sum;
    }

    /** The likelihood of the phenotypes of a calf and its dam, given the disease allele from the sire. */
    private static double ifPassed(DroppedDisease disease, int calf, int allele) {
        return IntStream.range(0, 4)
                .mapToDouble(pair ->
                        founder(disease, 2 * calf + 1, pair) * disease.likelihood(2 * calf + 2, allele + pair % 2))
                .sum();
    }

    private static double founder(DroppedDisease disease, int individual, int pair) {
        int count = Integer.bitCount(pair);
        return Math.pow(disease.frequency(), count)
                * Math.pow(1 - disease.frequency(), 2 - count)
                * disease.likelihood(individual, count);
    }

    private void extend(int m, double prior, double[][] rows) {
        if (m == fits.length) {
            addTerm(prior, rows);
            return;
        }
        double[][] carried = Arrays.stream(rows).map(row -> carry(m, row)).toArray(double[][]::new);
        double[] frequencies = frequencies(m);
        for (int a = 0; a < frequencies.length; a++) {
            for (int b = 0; b < frequencies.length; b++) {
                double[][] next = fitsGenotype(m, 0, a, b) ? weigh(m, carried, a, b) : new double[0][];
                if (next.length > 0) {
                    extend(m + 1, prior * frequencies[a] * frequencies[b], next);
                }
            }
        }
    }

    /** Empty if some calf rules out these alleles of the sire. */
    private double[][] weigh(int m, double[][] rows, int a, int b) {
        double[][] next = new double[calves][];
        for (int calf = 0; calf < calves; calf++) {
            double[] fit = fits[m][calf];
            double[] row = rows[calf];
            if (fit[a] + fit[b] == 0) {
                return new double[0][];
            }
            next[calf] = new double[] {row[0] * fit[a], row[1] * fit[b], row[2] * fit[a], row[3] * fit[b]};
        }
        return next;
    }

    private void addTerm(double prior, double[][] rows) {
        double weight = prior;
        double[] first = new double[calves];
        double[] second = new double[calves];
        for (int calf = 0; calf < calves; calf++) {
            double[] row = carry(fits.length, rows[calf]);
            double total = row[0] + row[1] + row[2] + row[3];
            weight *= total;
            first[calf] = (row[0] + row[1]) / total;
            second[calf] = (row[2] + row[3]) / total;
        }
        if (weight > 0) {
            terms.add(new Term(weight, first, second));
        }
    }

    /** Carries a row across the gap before a marker. */
    private double[] carry(int m, double[] row) {
        List<Marker> markers = data.markers();
        double from = m == 0 ? Double.NEGATIVE_INFINITY : markers.get(m - 1).position();
        double to = m == fits.length ? Double.POSITIVE_INFINITY : markers.get(m).position();
        if (from <= position && position < to) {
            double[] there = recombine(row, position - from);
            return recombine(new double[] {there[0], 0, 0, there[3]}, to - position);
        }
        return recombine(row, to - from);
    }

    private static double[] recombine(double[] row, double centimorgans) {
        double chance = GeneticMap.haldane(centimorgans);
        double[] next = new double[4];
        Arrays.setAll(next, i -> (1 - chance) * row[i] + chance * row[i ^ 1]);
        return next;
    }

    /** They are scaled so that the largest is 1. */
    private double[] fits(int m, int calf) {
        double[] frequencies = frequencies(m);
        double[] fit = new double[frequencies.length];
        for (int passed = 0; passed < fit.length; passed++) {
            for (int a = 0; a < fit.length; a++) {
                for (int b = 0; b < fit.length; b++) {
                    if (fitsGenotype(m, 2 * calf + 1, a, b) && fitsGenotype(m, 2 * calf + 2, passed, a)) {
                        fit[passed] += frequencies[a] * frequencies[b];
                    }
                }
            }
        }
        double largest = Arrays.stream(fit).max().orElseThrow();
        return Arrays.stream(fit).map(value -> value / largest).toArray();
    }

    private boolean fitsGenotype(int m, int individual, int a, int b) {
        int one = data.allele(m, individual, 0);
        int other = data.allele(m, individual, 1);
        return one < 0 || (one == a && other == b) || (one == b && other == a);
    }

    private double[] frequencies(int m) {
        return data.markers().get(m).alleles().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }
}
