package org.cutset.trait.internal.genotypes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.cutset.internal.graph.FactorGraph;

/** The informative individuals as a factor graph, with one factor each. The tables that hold the frequency are replaced as it changes. */
final class LocusGraph {
    private static final double[] TRIO = table(27, i -> Gene.chance(0, i / 9, i / 3 % 3, i % 3));
    private static final double[] SELFED = table(9, i -> Gene.chance(0, i / 3, i / 3, i % 3));

    final FactorGraph graph;
    final int[] founders;
    final int[] halfFounders;

    LocusGraph(Lineage lineage) {
        int[] sizes = new int[lineage.informative];
        Arrays.fill(sizes, 3);
        int[][] scopes = IntStream.range(0, sizes.length).mapToObj(lineage::trio).toArray(int[][]::new);
        double[][] byParents = {founder(0.5), halfFounder(0.5), TRIO};
        double[][] tables = new double[sizes.length][];
        Arrays.setAll(tables, i -> lineage.isSelfed(i) ? SELFED : byParents[scopes[i].length - 1]);
        graph = new FactorGraph(sizes, scopes, tables);
        founders = IntStream.range(0, sizes.length).filter(i -> scopes[i].length == 1).toArray();
        halfFounders = IntStream.range(0, sizes.length).filter(i -> scopes[i].length == 2 && !lineage.isSelfed(i)).toArray();
    }

    static double[] founder(double frequency) {
        return table(3, i -> Gene.chance(frequency, Gene.UNKNOWN, Gene.UNKNOWN, i));
    }

    static double[] halfFounder(double frequency) {
        return table(9, i -> Gene.chance(frequency, i / 3, Gene.UNKNOWN, i % 3));
    }

    private static double[] table(int entries, IntToDoubleFunction entry) {
        double[] table = new double[entries];
        Arrays.setAll(table, entry);
        return table;
    }
}
