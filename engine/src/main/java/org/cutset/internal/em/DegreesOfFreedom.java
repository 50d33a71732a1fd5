package org.cutset.internal.em;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.spi.graph.DisjointSets;
import org.cutset.spi.graph.FactorGraph;

/**
 * Counts the free numbers round variables that no case observes. The tables that hold a connected set of those bear on
 * the cases only through one distribution: that of the set's other children, given the other parents. If that has fewer
 * degrees of freedom, no cases can fix the tables, even where a prior picks one answer.
 */
final class DegreesOfFreedom {
    private DegreesOfFreedom() {}

    /** The variables whose free tables are among too many. */
    static BitSet exceeded(CaseTree tree, FreeTables free) {
        FactorGraph graph = tree.graph();
        IntPredicate isHidden = v -> Arrays.binarySearch(tree.varying(), v) < 0;
        int[] tableOf = new int[graph.factors()];
        Arrays.fill(tableOf, -1);
        IntStream.range(0, free.variables.length)
                .filter(t -> tree.factorOf()[t] >= 0)
                .forEach(t -> tableOf[tree.factorOf()[t]] = t);
        BitSet exceeded = new BitSet();
        for (List<Integer> factors : factorsByHiddenSet(graph, isHidden)) {
            int[] tables = factors.stream()
                    .mapToInt(f -> tableOf[f])
                    .filter(t -> t >= 0)
                    .toArray();
            List<int[]> scopes = factors.stream().map(f -> graph.scopes()[f]).toList();
            double children = graph.entries(scopes.stream()
                    .mapToInt(FreeTables::child)
                    .filter(isHidden.negate())
                    .toArray());
            double all = graph.entries(scopes.stream()
                    .flatMapToInt(Arrays::stream)
                    .filter(isHidden.negate())
                    .distinct()
                    .toArray());
            if (Arrays.stream(tables).mapToLong(free::freeNumbers).sum() > all - all / children) {
                Arrays.stream(tables)
                        .filter(t -> free.freeNumbers(t) > 0)
                        .forEach(t -> exceeded.set(free.variables[t]));
            }
        }
        return exceeded;
    }

    private static Collection<List<Integer>> factorsByHiddenSet(FactorGraph graph, IntPredicate isHidden) {
        DisjointSets sets = new DisjointSets(graph.variables());
        int[][] hidden = Arrays.stream(graph.scopes())
                .map(scope -> Arrays.stream(scope).filter(isHidden).toArray())
                .toArray(int[][]::new);
        Arrays.stream(hidden).forEach(members -> Arrays.stream(members).forEach(v -> sets.join(members[0], v)));
        return IntStream.range(0, hidden.length)
                .filter(f -> hidden[f].length > 0)
                .boxed()
                .collect(Collectors.groupingBy(f -> sets.find(hidden[f][0])))
                .values();
    }
}
