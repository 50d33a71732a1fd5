package org.cutset.internal.propagation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.internal.compile.CliqueForest;
import org.cutset.internal.compile.GreedySearch;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.propagation.loops.MatrixLoops;
import org.cutset.internal.propagation.loops.PlainMatrixLoops;
import org.cutset.internal.propagation.plan.Grouping;
import org.cutset.internal.propagation.plan.MatrixLayout;
import org.cutset.internal.propagation.plan.Plan;
import org.cutset.internal.propagation.plan.PlanDraft;
import org.cutset.internal.propagation.plan.Step;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.vector.VectorApi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Steps that are too large to enumerate, against the same plan on logarithms, which shares no loop with them. */
class MatrixStepsTest {
    /** A factor of this weight sends the steps above it to logarithms. */
    private static final double TINY = 1e-290;

    private static final double[] ZEROS = {0.0, -0.0};

    private record Case(FactorGraph graph, boolean[] clamped, Plan plan, double[][] likelihoods) {
        static Case random(SplittableRandom random, double range, double fewestTerms) {
            while (true) {
                int count = random.nextInt(10, 30);
                int[] sizes = random.ints(count, 2, random.nextInt(3, 9)).toArray();
                int[][] scopes = Stream.generate(() -> random.ints(random.nextInt(1, 6), 0, count)
                                .distinct()
                                .toArray())
                        .limit(random.nextInt(count / 2, 2 * count))
                        .toArray(int[][]::new);
                FactorScopes shape = FactorScopes.of(sizes, scopes);
                boolean[] clamped = new boolean[count];
                clamped[0] = random.nextBoolean();
                MoralGraph moral = MoralGraph.of(shape.without(clamped));
                CliqueForest forest =
                        new CliqueForest(moral, GreedySearch.of(moral, 0, false).triangulation());
                PlanDraft draft = new PlanDraft(shape, forest, clamped, Grouping.forUses(1, new BitSet()));
                double terms = draft.terms();
                if (terms > fewestTerms && terms < 3 * fewestTerms) {
                    double[][] tables = Arrays.stream(scopes)
                            .map(scope -> weights(random, (int) shape.entries(scope), range))
                            .toArray(double[][]::new);
                    double[][] likelihoods = Arrays.stream(sizes)
                            .mapToObj(size -> weights(random, size, 3))
                            .toArray(double[][]::new);
                    likelihoods[1][0] = 0;
                    return new Case(new FactorGraph(sizes, scopes, tables), clamped, draft.build(), likelihoods);
                }
            }
        }

        Propagator propagator(MatrixLoops loops, double scale) {
            double[][] tables = Arrays.stream(graph.tables())
                    .map(table ->
                            Arrays.stream(table).map(value -> value * scale).toArray())
                    .toArray(double[][]::new);
            Propagator propagator = new Propagator(plan, new FactorTables(tables), loops);
            for (int v = 0; v < likelihoods.length; v++) {
                propagator.weigh(
                        v,
                        likelihoods[v],
                        IntStream.range(0, likelihoods[v].length).toArray());
            }
            propagator.observe(0, 1);
            return propagator;
        }

        double[][] counts(Propagator propagator, double[] marginals) {
            double[][] counts = Arrays.stream(graph.tables())
                    .map(table -> new double[table.length])
                    .toArray(double[][]::new);
            propagator.collect();
            propagator.distribute(marginals, counts);
            return counts;
        }

        /** The marginals, and then the logarithm of the total. */
        double[] solve(Propagator propagator) {
            int states = graph.offsets()[graph.variables()];
            double[] result = new double[states + 1];
            propagator.collect();
            propagator.distribute(result);
            result[states] = propagator.logTotal();
            return result;
        }
    }

    private static double[] weights(SplittableRandom random, int count, double range) {
        return IntStream.range(0, count)
                .mapToDouble(i -> count > 8 && random.nextInt(6) == 0
                        ? ZEROS[i % 2]
                        : Math.pow(range, random.nextDouble(-1, 0.3)))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 1e8})
    void productsOfMatricesAgreeWithLogarithms(double range) {
        SplittableRandom random = new SplittableRandom(1);
        Set<List<Boolean>> kinds = new HashSet<>();
        for (int trial = 0; trial < 60; trial++) {
            Case model = Case.random(random, range, 2e4);
            Propagator careful = model.propagator(PlainMatrixLoops.LOOPS, TINY);
            double[] expected = model.solve(careful);
            double shift = model.graph().factors() * Math.log(TINY);
            expected[expected.length - 1] -= shift;
            Propagator quick = model.propagator(MatrixLoops.best(), 1);
            assertArrayEquals(expected, model.solve(quick), 1e-9);
            assertArrayEquals(expected, model.solve(quick), 1e-9);
            careful.collectMaxima();
            quick.collectMaxima();
            assertEquals(careful.logTotal() - shift, quick.logTotal(), 1e-9);
            for (Step step : model.plan().steps) {
                MatrixLayout layout = step.layout().matrix;
                if (layout != null) {
                    boolean ofMessage = model.plan().isMessage(step.inputs()[layout.largeInput]);
                    kinds.add(List.of(layout.alongShared, layout.result.isStretch(), ofMessage));
                }
            }
        }
        assertEquals(8, kinds.size(), "each way through the kernel is taken: " + kinds);
    }

    @ParameterizedTest
    @ValueSource(doubles = {10, 1e8})
    void expectedCountsAgreeWithLogarithms(double range) {
        SplittableRandom random = new SplittableRandom(4);
        Set<List<Boolean>> kinds = new HashSet<>();
        for (int trial = 0; trial < 40; trial++) {
            Case model = Case.random(random, range, 2e4);
            Propagator quick = model.propagator(MatrixLoops.best(), 1);
            quick.setThreads(2);
            double[] plain = model.solve(quick);
            if (quick.logTotal() == Double.NEGATIVE_INFINITY) {
                continue;
            }
            double[] marginals = new double[plain.length - 1];
            double[][] expected = model.counts(model.propagator(PlainMatrixLoops.LOOPS, TINY), marginals);
            double[][] counts = model.counts(quick, marginals);
            assertArrayEquals(Arrays.copyOf(plain, marginals.length), marginals, 1e-12);
            for (int f = 0; f < counts.length; f++) {
                assertArrayEquals(expected[f], counts[f], 1e-9);
                assertEquals(1, Arrays.stream(counts[f]).sum(), 1e-9);
                int s = model.plan().consumer[f];
                MatrixLayout layout = s < 0 ? null : model.plan().steps[s].layout().matrix;
                if (layout != null) {
                    kinds.add(List.of(layout.alongShared, model.plan().steps[s].inputs()[layout.largeInput] == f));
                }
            }
        }
        assertEquals(4, kinds.size(), "a factor is read in each way: " + kinds);
    }

    @Test
    void vectorsAndThreadsChangeNoBit() {
        SplittableRandom random = new SplittableRandom(2);
        boolean copied = false;
        for (int trial = 0; trial < 8; trial++) {
            Case model = Case.random(random, 10, 2e6);
            Propagator shared = model.propagator(MatrixLoops.best(), 1);
            shared.setThreads(3);
            double[] plain = model.solve(model.propagator(PlainMatrixLoops.LOOPS, 1));
            assertArrayEquals(plain, model.solve(shared));
            assertEquals(
                    model.graph().variables(),
                    Arrays.stream(plain, 0, plain.length - 1).sum(),
                    1e-9);
            copied |= Arrays.stream(model.plan().steps)
                    .anyMatch(step -> step.layout().matrix != null && step.layout().matrix.copies > 1);
        }
        assertTrue(copied, "some step has chunks that share the small table");
    }

    @Test
    void theVectorLoopsAreUsedWhereTheyCanBe() {
        assumeTrue(VectorApi.isPresent() && System.getProperty("os.arch").equals("amd64"));
        assertEquals("VectorMatrixLoops", MatrixLoops.best().getClass().getSimpleName());
    }

    @Test
    void lanesAndDrawsFollowStepsThatSumSeveralVariables() {
        SplittableRandom random = new SplittableRandom(3);
        int[] varying = IntStream.range(1, 6).toArray();
        int checked = 0;
        while (checked < 6) {
            Case model = Case.random(random, 10, 1e4);
            if (model.clamped()[0] || !sumsVaryingWithOthers(model.plan(), varying.length)) {
                continue;
            }
            Propagator alone = model.propagator(MatrixLoops.best(), 1);
            Lanes lanes = new Lanes(model.propagator(MatrixLoops.best(), 1), varying, 2);
            lanes.findings().clear();
            for (int v : varying) {
                lanes.findings().observe(1, v, 1);
                alone.observe(v, 1);
            }
            double[] expected = model.solve(alone);
            double logTotal = expected[expected.length - 1];
            if (logTotal == Double.NEGATIVE_INFINITY) {
                continue;
            }
            checked++;
            assertTrue(lanes.propagate());
            assertEquals(logTotal, lanes.logTotal(1), 1e-9);
            double[] sums = new double[expected.length - 1];
            double[] counts = new double[sums.length];
            int[] states = new int[model.graph().variables()];
            RandomPropagation draws = alone.newRandomPropagation();
            for (int draw = 0; draw < 2500; draw++) {
                draws.draw(random, states, sums);
                IntStream.range(0, states.length).forEach(v -> counts[model.plan().offsets[v] + states[v]]++);
            }
            for (int i = 0; i < sums.length; i++) {
                assertEquals(expected[i], lanes.marginal(i)[1], 1e-9);
                assertEquals(expected[i], sums[i] / 2500, 4.5 * 0.5 / 50);
                assertEquals(expected[i], counts[i] / 2500, 4.5 * 0.5 / 50);
            }
        }
    }

    /** Whether one step sums a variable from 1 to the last together with a later one. */
    private static boolean sumsVaryingWithOthers(Plan plan, int last) {
        return Arrays.stream(plan.steps)
                .map(Step::variables)
                .anyMatch(summed -> Arrays.stream(summed).anyMatch(v -> v >= 1 && v <= last)
                        && Arrays.stream(summed).anyMatch(v -> v > last));
    }
}
