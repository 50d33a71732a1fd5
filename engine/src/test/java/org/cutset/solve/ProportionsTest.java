package org.cutset.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.cutset.InvalidInputException;
import org.cutset.exact.Joint;
import org.cutset.exact.JunctionTree;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.network.Variable;
import org.cutset.sampling.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Intervals of counts, against the exact distribution of each count. */
class ProportionsTest {
    private static final int CHILDREN = 40;

    /** A coin that is fair or biased, with its tosses. The count of heads is a mixture of two binomials. */
    private static final Network COIN = coin();

    private static final Proportion HEADS = new Proportion(
            "heads", IntStream.range(0, CHILDREN).mapToObj(i -> "toss" + i).toList(), Map.of("heads", 1), CHILDREN);

    private static Network coin() {
        NetworkBuilder builder =
                Network.builder().variable("coin", "fair", "biased").table("coin", List.of(), 0.7, 0.3);
        IntStream.range(0, CHILDREN)
                .forEach(i -> builder.variable("toss" + i, "heads", "tails")
                        .table("toss" + i, List.of("coin"), 0.5, 0.5, 0.8, 0.2));
        return builder.build();
    }

    private static double[] distributionOfHeads() {
        return IntStream.rangeClosed(0, CHILDREN)
                .mapToDouble(k -> 0.7 * new BinomialDistribution(null, CHILDREN, 0.5).probability(k)
                        + 0.3 * new BinomialDistribution(null, CHILDREN, 0.8).probability(k))
                .toArray();
    }

    /** The end must be a quantile for some probability within four of its standard errors, of which this is a bound. */
    private static void assertQuantile(double[] distribution, double share, double end, double tailError) {
        int count = (int) Math.round(end * (distribution.length - 1));
        double below = Arrays.stream(distribution, 0, count).sum();
        assertTrue(
                below < share + 4 * tailError && below + distribution[count] > share - 4 * tailError,
                share + ": " + count);
    }

    @Test
    void anExactSolutionStaysExactAndItsIntervalKeepsTheDependence() {
        Proportion.Solved solved = Solver.of(COIN).solveWithIntervals(List.of(HEADS));
        Proportion.Interval heads = solved.intervals().get(0);
        assertInstanceOf(Accuracy.Exact.class, solved.solution().accuracy());
        assertTrue(solved.diagnostics().converged());
        assertTrue(solved.diagnostics().maxRhat() > 1, "the figures are the intervals' too");
        assertEquals(0.59, heads.mean(), 1e-12);
        assertEquals(0, heads.standardError());
        double tailError = Math.sqrt(0.025 * 0.975 / solved.diagnostics().draws());
        assertQuantile(distributionOfHeads(), 0.025, heads.low(), tailError);
        assertQuantile(distributionOfHeads(), 0.975, heads.high(), tailError);
    }

    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "ESIP", "BLOCKS", "TEMPERED", "SCALAR_GIBBS", "SLICED"})
    void everyMethodAgreesWithEnumeration(Method method) {
        Model grid = Models.grid(4, 0.4);
        List<String> names =
                grid.network().variables().stream().map(Variable::name).toList();
        String first = grid.network().variables().get(0).states().get(0);
        Joint joint = JunctionTree.compile(grid.network())
                .joint(grid.evidence(), names.subList(0, 12).toArray(String[]::new));
        double[] distribution = new double[13];
        IntStream.range(0, 1 << 12)
                .forEach(entry -> distribution[12 - Integer.bitCount(entry)] +=
                        joint.table().get(entry));
        Proportion.Solved solved = Solver.of(grid.network())
                .given(grid.evidence())
                .method(method)
                .cutset(2)
                .query(names.subList(15, 16))
                .solveWithIntervals(List.of(new Proportion("first", names.subList(0, 12), Map.of(first, 1), 12)));
        Proportion.Interval found = solved.intervals().get(0);
        assertTrue(
                solved.diagnostics().converged(), solved.diagnostics().doubts().toString());
        assertEquals(
                IntStream.range(0, 13)
                        .mapToDouble(k -> k * distribution[k] / 12)
                        .sum(),
                found.mean(),
                4 * found.standardError() + 1e-12);
        assertTrue(found.standardError() < 0.005);
        assertQuantile(distribution, 0.025, found.low(), 0.005);
        assertQuantile(distribution, 0.975, found.high(), 0.005);
    }

    @Test
    void theStatedErrorsAreTheSpreadOverSeeds() {
        List<Proportion.Interval> runs = IntStream.range(0, 60)
                .mapToObj(seed -> Solver.of(COIN)
                        .method(Method.DIRECT)
                        .draws(400)
                        .seed(seed)
                        .threads(1)
                        .solveWithIntervals(List.of(HEADS))
                        .intervals()
                        .get(0))
                .toList();
        assertSpread(runs, Proportion.Interval::mean, Proportion.Interval::standardError);
        assertSpread(runs, Proportion.Interval::low, Proportion.Interval::lowError);
        assertSpread(runs, Proportion.Interval::high, Proportion.Interval::highError);
    }

    private static void assertSpread(
            List<Proportion.Interval> runs,
            ToDoubleFunction<Proportion.Interval> figure,
            ToDoubleFunction<Proportion.Interval> error) {
        double ratio =
                Math.sqrt(StatUtils.variance(runs.stream().mapToDouble(figure).toArray()))
                        / StatUtils.mean(runs.stream().mapToDouble(error).toArray());
        assertTrue(ratio > 0.6 && ratio < 1.5, "the spread is " + ratio + " times the stated error");
    }

    @Test
    void tooFewDrawsForAnIntervalAreADoubtThoughTheMarginalsAreExact() {
        Diagnostics run =
                Solver.of(COIN).draws(200).solveWithIntervals(List.of(HEADS)).diagnostics();
        assertTrue(
                run.doubts().get(0).contains("for the interval of heads"),
                run.doubts().toString());
    }

    @Test
    void threadsChangeNothing() {
        assertEquals(
                Solver.of(COIN)
                        .method(Method.DIRECT)
                        .threads(1)
                        .solveWithIntervals(List.of(HEADS))
                        .intervals(),
                Solver.of(COIN)
                        .method(Method.DIRECT)
                        .threads(3)
                        .solveWithIntervals(List.of(HEADS))
                        .intervals());
    }

    @Test
    void whatHasNoIntervalIsRefused() {
        assertThrows(
                InvalidInputException.class,
                () -> Solver.of(COIN).method(Method.ITERATIVE_PEELING).solveWithIntervals(List.of(HEADS)));
        assertThrows(
                InvalidInputException.class,
                () -> Solver.of(COIN)
                        .solveWithIntervals(
                                List.of(new Proportion("x", HEADS.variables(), Map.of("haeds", 1), CHILDREN))));
        assertThrows(
                InvalidInputException.class,
                () -> Solver.of(COIN)
                        .solveWithIntervals(List.of(new Proportion("x", HEADS.variables(), HEADS.counts(), 1))));
    }
}
