package org.cutset.pedigree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** A pedigree's posterior by enumerating ordered pairs of alleles, sharing no code with the translation. */
final class GeneDropping {
    final Map<String, Map<String, Double>> weights = new HashMap<>();
    double total;
    private final Pedigree pedigree;
    private final List<String> alleles;
    private final double[] frequencies;
    private final boolean onX;
    private final BiFunction<Integer, String, Double> likelihood;
    private final int[][] genes;

    /** Parents must come before their offspring. */
    GeneDropping(
            Pedigree pedigree,
            List<String> alleles,
            double[] frequencies,
            boolean onX,
            BiFunction<Integer, String, Double> likelihood) {
        this.pedigree = pedigree;
        this.alleles = alleles;
        this.frequencies = frequencies;
        this.onX = onX;
        this.likelihood = likelihood;
        genes = new int[pedigree.size()][];
        drop(0, 1);
    }

    private void drop(int i, double weight) {
        if (weight == 0) {
            return;
        }
        if (i == genes.length) {
            total += weight;
            for (int j = 0; j < genes.length; j++) {
                weights.computeIfAbsent(pedigree.ids().get(j), id -> new HashMap<>())
                        .merge(name(j), weight, Double::sum);
            }
            return;
        }
        boolean son = onX && pedigree.sex(i) == Sex.MALE;
        for (int b = 0; b < alleles.size(); b++) {
            for (int a = 0; a < (son ? 1 : alleles.size()); a++) {
                genes[i] = son ? new int[] {b} : new int[] {a, b};
                drop(
                        i + 1,
                        weight
                                * (son ? 1 : passes(pedigree.sireOf(i), a))
                                * passes(pedigree.damOf(i), b)
                                * likelihood.apply(i, name(i)));
            }
        }
    }

    private double passes(int parent, int allele) {
        return parent < 0
                ? frequencies[allele]
                : Arrays.stream(genes[parent]).filter(gene -> gene == allele).count() / (double) genes[parent].length;
    }

    private String name(int i) {
        return Arrays.stream(genes[i]).sorted().mapToObj(alleles::get).collect(Collectors.joining("/"));
    }
}
