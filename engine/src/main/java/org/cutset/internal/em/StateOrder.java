package org.cutset.internal.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.network.Factor;
import org.cutset.network.Table;
import org.cutset.spi.threads.Cancellation;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * Puts the states of each variable that no case observes in the order in which the fitted tables are nearest to the
 * given ones. The likelihood is the same in any order, so a search may end in any. One variable is ordered at a time,
 * until none gains.
 */
final class StateOrder {
    /** An observed child says what a state means. The table of a hidden variable only settles what that leaves open. */
    private static final double HIDDEN_CHILD = 1e-3;

    private static final double HIDDEN_ROOT = 1e-6;

    /** Distances are whole numbers of this, so that rounding breaks no tie. */
    private static final double UNIT = 1e-11;

    private final FreeTables free;
    private final BitSet hidden;
    private final double[] cells;
    private final double[] rowCounts;
    private final int[] tableOf;
    private final Map<Integer, List<Factor>> factorsOf = new TreeMap<>();

    /** The cells, and the count of the row of each, are reordered in place. */
    StateOrder(FreeTables free, CaseTree tree, double[] cells, double[] rowCounts) {
        this.free = free;
        this.cells = cells;
        this.rowCounts = rowCounts;
        BitSet included = new BitSet();
        Arrays.stream(tree.graph().scopes()).forEach(scope -> included.set(FreeTables.child(scope)));
        hidden = (BitSet) included.clone();
        Arrays.stream(tree.varying()).forEach(hidden::clear);
        tableOf = new int[free.network.variables().size()];
        Arrays.fill(tableOf, -1);
        IntStream.range(0, free.variables.length).forEach(t -> tableOf[free.variables[t]] = t);
        for (Factor factor : free.network.factors()) {
            Arrays.stream(factor.scope())
                    .filter(v -> hidden.get(v) && included.get(child(factor)))
                    .forEach(v -> factorsOf
                            .computeIfAbsent(v, _v -> new ArrayList<>())
                            .add(factor));
        }
    }

    /** Returns the variables whose children's tables ask for an order that zeros, gates or fixed tables forbid. */
    BitSet match() {
        boolean moved = true;
        while (moved) {
            moved = false;
            for (int v : factorsOf.keySet()) {
                Cancellation.check();
                moved |= reorder(v);
            }
        }
        BitSet misnamed = new BitSet();
        factorsOf.keySet().stream()
                .filter(v ->
                        betterOrder(distances(v, factor -> child(factor) != v)).isPresent())
                .forEach(misnamed::set);
        return misnamed;
    }

    private boolean reorder(int v) {
        double[][] distances = distances(v, _factor -> true);
        double forbidden = 1 + total(distances, state -> state);
        for (int from = 0; from < distances.length; from++) {
            for (int to = 0; to < from; to++) {
                if (!canSwap(v, from, to)) {
                    distances[from][to] = forbidden;
                    distances[to][from] = forbidden;
                }
            }
        }
        Optional<int[]> order = betterOrder(distances);
        order.ifPresent(places -> freeFactors(v).forEach(factor -> {
            move(cells, factor, v, places);
            move(rowCounts, factor, v, places);
        }));
        return order.isPresent();
    }

    /** The squared distance from the fitted cells of each state to the given cells of each. */
    private double[][] distances(int v, Predicate<Factor> counts) {
        double[][] distances = new double[states(v)][states(v)];
        for (Factor factor : freeFactors(v).stream().filter(counts).toList()) {
            double weight = !hidden.get(child(factor)) ? 1 : factor.scope().length > 1 ? HIDDEN_CHILD : HIDDEN_ROOT;
            int start = free.tableStart[tableOf[child(factor)]];
            int stride = stride(factor, v);
            for (int entry = 0; entry < factor.table().size(); entry++) {
                int from = entry / stride % distances.length;
                for (int to = 0; to < distances.length; to++) {
                    double given = free.given[start + entry + (to - from) * stride];
                    // A row without cases is as near in any order.
                    double gap = Math.min(1, rowCounts[start + entry]) * (cells[start + entry] - given);
                    distances[from][to] += Math.rint(weight * gap * gap / UNIT);
                }
            }
        }
        return distances;
    }

    /** Whether two states have the same zeros in the free tables, and the same numbers in the others. */
    private boolean canSwap(int v, int one, int other) {
        return factors(v).stream().allMatch(factor -> {
            if (factor.gate().isPresent()) {
                return false;
            }
            Table table = factor.table();
            int stride = stride(factor, v);
            IntToDoubleFunction kept =
                    entry -> tableOf[child(factor)] < 0 ? table.get(entry) : Math.signum(table.get(entry));
            return IntStream.range(0, table.size())
                    .filter(entry -> entry / stride % states(v) == one)
                    .allMatch(entry -> kept.applyAsDouble(entry) == kept.applyAsDouble(entry + (other - one) * stride));
        });
    }

    private void move(double[] numbers, Factor factor, int v, int[] places) {
        int table = tableOf[child(factor)];
        int stride = stride(factor, v);
        double[] before = free.table(numbers, table);
        for (int entry = 0; entry < before.length; entry++) {
            int from = entry / stride % places.length;
            numbers[free.tableStart[table] + entry + (places[from] - from) * stride] = before[entry];
        }
    }

    /** The new place of each state, by the Hungarian method, unless the present order is as near as any. */
    private static Optional<int[]> betterOrder(double[][] distances) {
        int size = distances.length;
        Graph<Integer, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        Set<Integer> fitted = IntStream.range(0, size).boxed().collect(Collectors.toSet());
        Set<Integer> given = IntStream.range(size, 2 * size).boxed().collect(Collectors.toSet());
        IntStream.range(0, 2 * size).forEach(graph::addVertex);
        fitted.forEach(
                from -> given.forEach(to -> graph.setEdgeWeight(graph.addEdge(from, to), distances[from][to - size])));
        int[] places = new int[size];
        new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, fitted, given)
                .getMatching()
                .forEach(edge -> places[graph.getEdgeSource(edge)] = graph.getEdgeTarget(edge) - size);
        return total(distances, state -> places[state]) < total(distances, state -> state)
                ? Optional.of(places)
                : Optional.empty();
    }

    private static double total(double[][] distances, IntUnaryOperator places) {
        return IntStream.range(0, distances.length)
                .mapToDouble(state -> distances[state][places.applyAsInt(state)])
                .sum();
    }

    private List<Factor> factors(int v) {
        return factorsOf.getOrDefault(v, List.of());
    }

    private List<Factor> freeFactors(int v) {
        return factors(v).stream().filter(factor -> tableOf[child(factor)] >= 0).toList();
    }

    private int stride(Factor factor, int v) {
        return Arrays.stream(factor.scope())
                .dropWhile(u -> u != v)
                .skip(1)
                .map(this::states)
                .reduce(1, (a, b) -> a * b);
    }

    private int states(int v) {
        return free.network.variables().get(v).size();
    }

    private static int child(Factor factor) {
        return FreeTables.child(factor.scope());
    }
}
