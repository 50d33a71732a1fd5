package org.cutset.spi.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.FactorScopes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactPlanTest {
    /** A coin, and so many copies of it that are each wrong one time in ten. */
    private static FactorGraph star(int copies) {
        double[] copy = {0.9, 0.1, 0.1, 0.9};
        return new FactorGraph(
                IntStream.generate(() -> 2).limit(copies + 1).toArray(),
                IntStream.rangeClosed(1, copies).mapToObj(v -> new int[] {0, v}).toArray(int[][]::new),
                Collections.nCopies(copies, copy).toArray(double[][]::new));
    }

    @Test
    void aPlanIsMadeOnlyWithinItsLimits() {
        ExactPlan.Draft draft = new ExactPlan.Draft(star(3));
        long bytes = (long) draft.bytes();
        assertEquals(
                List.of(12.0, true, false, bytes),
                List.of(
                        draft.entries(),
                        draft.fits(bytes),
                        draft.fits(bytes - 1),
                        draft.build(bytes).bytes()));
        assertEquals(Optional.empty(), ExactPlan.within(star(3), CutsetLimit.of(0)));
        ExactPlan plan = ExactPlan.within(star(1), CutsetLimit.of(1)).orElseThrow();
        ExactPlan.Workspace workspace = plan.newWorkspace();
        workspace.setLikelihoods(0, new double[] {0.3, 0.7});
        workspace.setLikelihoods(1, new double[] {1, 0});
        assertEquals(Math.log(0.34), workspace.logLikelihood(), 1e-12);
        assertEquals(6, plan.terms());
    }

    /** Tables of 1e-200 send the steps to logarithms. The largest graphs have matrix steps. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-200})
    void expectedCountsAreThoseOfEnumeration(double scale) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 40; trial++) {
            int[] sizes = random.ints(8, 1, 6).toArray();
            int[][] scopes = Stream.generate(() ->
                            random.ints(random.nextInt(7), 0, 8).distinct().toArray())
                    .limit(random.nextInt(3, 12))
                    .toArray(int[][]::new);
            FactorScopes shape = FactorScopes.of(sizes, scopes);
            double[][] tables = new double[scopes.length][];
            Arrays.setAll(
                    tables,
                    f -> random.doubles((long) shape.entries(scopes[f]))
                            .map(u -> u < 0.1 ? 0 : u)
                            .toArray());
            FactorGraph graph = new FactorGraph(sizes, scopes, tables);
            ExactPlan.Workspace workspace =
                    new ExactPlan.Draft(graph).build(1 << 30).newWorkspace();
            double[][] counts = new double[tables.length][];
            for (int f = 0; f < tables.length; f++) {
                workspace.setTable(
                        f, Arrays.stream(tables[f]).map(p -> p * scale).toArray());
                counts[f] = new double[tables[f].length];
            }
            if (workspace.logLikelihood() > Double.NEGATIVE_INFINITY) {
                workspace.addExpectedCounts(counts);
                double[][] expected = enumeratedCounts(graph);
                IntStream.range(0, tables.length).forEach(f -> assertArrayEquals(expected[f], counts[f], 1e-10));
            }
        }
    }

    private static double[][] enumeratedCounts(FactorGraph graph) {
        int[] all = IntStream.range(0, graph.variables()).toArray();
        int[][] entries = new int[graph.factors()][];
        Arrays.setAll(entries, f -> graph.positions(all, graph.scopes()[f]));
        double[] joint = new double[entries[0].length];
        Arrays.setAll(
                joint,
                at -> IntStream.range(0, entries.length)
                        .mapToDouble(f -> graph.tables()[f][entries[f][at]])
                        .reduce(1, (a, b) -> a * b));
        double total = Arrays.stream(joint).sum();
        double[][] counts = new double[entries.length][];
        for (int f = 0; f < counts.length; f++) {
            counts[f] = new double[graph.tables()[f].length];
            for (int at = 0; at < joint.length; at++) {
                counts[f][entries[f][at]] += joint[at] / total;
            }
        }
        return counts;
    }

    @Test
    void factorsMayShareTheirTableAndTheirCountsOrHaveNoCounts() {
        ExactPlan.Workspace workspace =
                new ExactPlan.Draft(star(3)).build(1 << 30).newWorkspace();
        double[] copy = {0.8, 0.2, 0.4, 0.6};
        IntStream.range(0, 3).forEach(f -> workspace.setTable(f, copy));
        workspace.setLikelihoods(1, new double[] {1, 0});
        double[] counts = new double[4];
        workspace.addExpectedCounts(new double[][] {counts, counts, null});
        assertArrayEquals(new double[] {2 * 1.8 / 3, 2 * 0.2 / 3, 1.4 / 3, 0.6 / 3}, counts, 1e-12);
    }

    /** Findings for and against the coin cancel but for the last, however far they push it in between. */
    @ParameterizedTest
    @ValueSource(ints = {3, 2001})
    void lanesFallBackOnLogarithms(int copies) {
        ExactPlan.LaneWorkspace lanes =
                new ExactPlan.Draft(star(copies)).build(1 << 30).newLanes(2);
        lanes.propagate((v, lane) -> v == 0
                ? new double[] {1, 1}
                : v <= copies / 2 + lane ? new double[] {1, 1e-12} : new double[] {1e-12, 1});
        assertArrayEquals(new double[] {0.1, 0.9}, lanes.marginal(0), 1e-8);
    }
}
