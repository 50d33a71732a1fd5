package org.cutset.trait.internal.genotypes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutset.pedigree.spi.genetics.Biallelic;
import org.cutset.spi.graph.FactorGraph;

/**
 * The informative individuals as a factor graph, whose tables are replaced as the frequency and the likelihoods change.
 * Childless full sibs are summed into a factor on their parents, which spares the plan most of its steps.
 */
final class LocusGraph {
    /** So few likelihoods cannot underflow when they are multiplied. */
    private static final int MOST_SIBS = 3;

    private static final double[] TRIO = Biallelic.trio();
    private static final double[] SELFED = Biallelic.selfed();

    final FactorGraph graph;
    /** The individuals that are in no factor. */
    final BitSet summed = new BitSet();
    /** The sibs of each of the first factors. */
    final int[][] sibships;

    final int[] founders;
    final int[] halfFounders;

    /** The baselines sum no one out, since they must draw as their papers do. */
    LocusGraph(Lineage lineage, boolean sumsSibs) {
        int[] sizes = new int[lineage.informative];
        Arrays.fill(sizes, 3);
        IntStream.range(0, sizes.length)
                .filter(i -> sumsSibs && lineage.offspring[i].length == 0 && lineage.knownParents(i).length == 2)
                .forEach(summed::set);
        sibships = sibships(lineage);
        List<int[]> scopes = new ArrayList<>();
        Arrays.stream(sibships).forEach(sibs -> scopes.add(lineage.knownParents(sibs[0])));
        List<double[]> tables =
                new ArrayList<>(Collections.nCopies(sibships.length, new double[] {1, 1, 1, 1, 1, 1, 1, 1, 1}));
        double[][] byParents = {
            Biallelic.ofFirst(0.5).founder(), Biallelic.ofFirst(0.5).halfFounder(), TRIO
        };
        IntStream.range(0, sizes.length).filter(i -> !summed.get(i)).forEach(i -> {
            scopes.add(lineage.trio(i));
            tables.add(lineage.isSelfed(i) ? SELFED : byParents[lineage.knownParents(i).length]);
        });
        graph = new FactorGraph(sizes, scopes.toArray(int[][]::new), tables.toArray(double[][]::new));
        founders = IntStream.range(0, tables.size())
                .filter(f -> tables.get(f) == byParents[0])
                .toArray();
        halfFounders = IntStream.range(0, tables.size())
                .filter(f -> tables.get(f) == byParents[1])
                .toArray();
    }

    /** Writes the likelihood of some sibs' data for each pair of parental genotypes. */
    static void sumOut(int[] sibs, double[] likelihoods, double[] table) {
        Arrays.fill(table, 1);
        for (int sib : sibs) {
            double high = likelihoods[3 * sib];
            double middle = likelihoods[3 * sib + 1];
            double low = likelihoods[3 * sib + 2];
            table[0] *= high;
            table[1] *= (high + middle) / 2;
            table[2] *= middle;
            table[4] *= (high + low) / 4 + middle / 2;
            table[5] *= (middle + low) / 2;
            table[8] *= low;
        }
        table[3] = table[1];
        table[6] = table[2];
        table[7] = table[5];
    }

    private int[][] sibships(Lineage lineage) {
        Map<Long, List<Integer>> byParents = new LinkedHashMap<>();
        summed.stream()
                .forEach(i -> byParents
                        .computeIfAbsent(
                                (long) lineage.sires[i] * lineage.size + lineage.dams[i], _parents -> new ArrayList<>())
                        .add(i));
        List<int[]> found = new ArrayList<>();
        for (List<Integer> sibs : byParents.values()) {
            for (int from = 0; from < sibs.size(); from += MOST_SIBS) {
                found.add(sibs.subList(from, Math.min(sibs.size(), from + MOST_SIBS)).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
            }
        }
        return found.toArray(int[][]::new);
    }
}
