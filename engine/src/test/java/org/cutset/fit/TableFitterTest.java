package org.cutset.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.network.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFitterTest {
    private static final List<String> NONE = List.of();

    /** A random network of six variables with some zeros. */
    private static Network random(SplittableRandom random) {
        NetworkBuilder builder = Network.builder();
        for (int v = 0; v < 6; v++) {
            int size = random.nextInt(2, 4);
            builder.variable("v" + v, List.of("a", "b", "c").subList(0, size));
            List<String> parents = random.ints(Math.min(v, 2), 0, Math.max(1, v))
                    .distinct()
                    .mapToObj(p -> "v" + p)
                    .toList();
            int rows =
                    parents.stream().mapToInt(p -> builder.declared(p).size()).reduce(1, (a, b) -> a * b);
            double[] cells = random.doubles((long) rows * size, 0.2, 1).toArray();
            cells[0] = v == 3 ? 0 : cells[0];
            builder.table("v" + v, parents, EnumeratedEm.normalized(cells, size));
        }
        return builder.build();
    }

    /** Draws cases, in which each variable but the first is empty with some chance. */
    private static List<Evidence> draw(Network network, int count, double empty, SplittableRandom random) {
        List<Evidence> cases = new ArrayList<>();
        int[] states = new int[network.variables().size()];
        while (cases.size() < count) {
            List<Finding> findings = new ArrayList<>();
            for (int v = 0; v < states.length; v++) {
                Variable variable = network.variables().get(v);
                Factor factor = network.factors().get(v);
                states[v] = 0;
                int row = EnumeratedEm.entry(network, factor, states);
                for (double u = random.nextDouble() - factor.table().get(row); u > 0; ) {
                    u -= factor.table().get(row + ++states[v]);
                }
                if (v == 0 || random.nextDouble() >= empty) {
                    findings.add(
                            new Finding.State(variable.name(), variable.states().get(states[v])));
                }
            }
            cases.add(new Evidence(findings));
        }
        return cases;
    }

    private static double[] table(FittedTables fit, int variable) {
        return fit.network().factors().get(variable).table().toArray();
    }

    private static List<Evidence> repeated(int copies, Evidence one) {
        return Collections.nCopies(copies, one);
    }

    /** A hidden class with some signs, which all have one table. */
    private static Network classes(int signs, double... sign) {
        NetworkBuilder builder = Network.builder().variable("class", "a", "b").table("class", NONE, 0.5, 0.5);
        IntStream.range(0, signs)
                .forEach(s -> builder.variable("s" + s, "yes", "no").table("s" + s, List.of("class"), sign));
        return builder.build();
    }

    /** Each pattern of signs as often as two equal classes lead one to expect, if a sign errs one time in ten. */
    private static List<Evidence> expectedSigns(int signs) {
        List<Evidence> cases = new ArrayList<>();
        for (int pattern = 0; pattern < 1 << signs; pattern++) {
            Evidence one = Evidence.none();
            for (int s = 0; s < signs; s++) {
                one = one.and("s" + s, (pattern >> s & 1) == 1 ? "yes" : "no");
            }
            int yes = Integer.bitCount(pattern);
            cases.addAll(repeated((int) (Math.pow(9, yes) + Math.pow(9, signs - yes)), one));
        }
        return cases;
    }

    /** A dozen cases are solved one at a time, and hundreds in lanes. */
    @ParameterizedTest
    @CsvSource({"12, 0.7", "300, 0.5", "300, 0"})
    void theFitIsWherePlainEmByEnumerationEnds(int count, double prior) {
        SplittableRandom random = new SplittableRandom(count);
        for (int trial = 0; trial < 3; trial++) {
            Network network = random(random);
            List<Evidence> cases = new ArrayList<>(draw(network, count, prior > 0 ? 0.3 : 0.1, random));
            cases.add(
                    Evidence.of("v0", "a").and(Evidence.of(new Finding.Likelihood("v4", Map.of("a", 3.0, "b", 0.5)))));
            cases.add(Evidence.of("v0", "b").and(Evidence.of(new Finding.OneOf("v5", List.of("b")))));
            FittedTables fit =
                    TableFitter.of(network).prior(prior).fixed(List.of("v2")).fit(cases);
            EnumeratedEm plain = new EnumeratedEm(network, cases);
            for (int step = 0; step < 300; step++) {
                plain.step(prior, 2);
            }
            assertTrue(fit.converged());
            assertEquals(plain.logLikelihood(), fit.logLikelihood(), 1e-4);
            for (int v = 0; v < 6; v++) {
                assertArrayEquals(plain.table(v), table(fit, v), 1e-4, "v" + v);
            }
            assertEquals(0, table(fit, 3)[0]);
        }
    }

    @Test
    void threadsChangeNoBit() {
        SplittableRandom random = new SplittableRandom(1);
        Network network = random(random);
        List<Evidence> cases = draw(network, 20_000, 0.4, random);
        FittedTables one = TableFitter.of(network).threads(1).fit(cases);
        FittedTables three = TableFitter.of(network).threads(3).fit(cases);
        IntStream.range(0, 6).forEach(v -> assertArrayEquals(table(one, v), table(three, v)));
        assertEquals(one.logLikelihood(), three.logLikelihood());
    }

    @Test
    void completeCasesGiveTheirSharesAndARowWithoutCasesStays() {
        Network network = classes(1, 0.7, 0.3, 0.4, 0.6);
        List<Evidence> cases =
                new ArrayList<>(repeated(3, Evidence.of("class", "a").and("s0", "yes")));
        cases.add(Evidence.of("class", "a").and("s0", "no"));
        FittedTables fit = TableFitter.of(network).fit(cases);
        assertArrayEquals(new double[] {1, 0}, table(fit, 0));
        assertArrayEquals(new double[] {0.75, 0.25, 0.4, 0.6}, table(fit, 1));
        assertEquals(List.of(4.0, 0.0), fit.casesByRow().get("s0"));
        assertEquals(List.of(), fit.unidentified());
        assertArrayEquals(
                new double[] {4 / 6.0, 2 / 6.0, 0.5, 0.5},
                table(TableFitter.of(network).prior(1).fit(cases), 1));
    }

    /** The first two starts are saddles, and the third is all but stuck at a bound. */
    @ParameterizedTest
    @CsvSource({"0.5, 0.5", "0.7, 0.7", "1e-13, 2e-13"})
    void aStartThatEmWouldNotLeaveIsLeft(double first, double second) {
        FittedTables fit =
                TableFitter.of(classes(3, first, 1 - first, second, 1 - second)).fit(expectedSigns(3));
        assertTrue(fit.converged());
        assertEquals(List.of(), fit.unidentified());
        assertEquals(0.8, Math.abs(table(fit, 1)[0] - table(fit, 1)[2]), 1e-5);
    }

    /** With one peak, each random start agrees with the first climb. Eight must where a variable is hidden. */
    @Test
    void onlyBlankTablesGetRandomStarts() {
        Network blank = classes(3, 0.5, 0.5, 0.5, 0.5);
        assertEquals(
                1,
                TableFitter.of(classes(3, 0.6, 0.4, 0.4, 0.6))
                        .fit(expectedSigns(3))
                        .starts());
        // The blank start is a saddle, so the count begins again with the first random one.
        assertEquals(9, TableFitter.of(blank).fit(expectedSigns(3)).starts());
        List<Evidence> complete = List.of(
                Evidence.of("class", "a").and("s0", "yes"),
                Evidence.of("class", "b").and("s0", "no"));
        assertEquals(
                3, TableFitter.of(classes(1, 0.5, 0.5, 0.5, 0.5)).fit(complete).starts());
    }

    /** After as many passes as the whole fit takes, with its checks, plain EM has not yet reached the peak. */
    @Test
    void theClimbIsQuickerThanPlainEm() {
        Network truth = classes(4, 0.68, 0.32, 0.35, 0.65);
        Network start = classes(4, 0.55, 0.45, 0.45, 0.55);
        List<Evidence> cases = withoutFirst(draw(truth, 3000, 0, new SplittableRandom(2)));
        FittedTables fit = TableFitter.of(start).fit(cases);
        assertTrue(fit.converged() && fit.passes() < 85, "passes: " + fit.passes());
        EnumeratedEm plain = new EnumeratedEm(start, cases);
        IntStream.range(0, fit.passes()).forEach(_pass -> plain.step(0, -1));
        assertTrue(fit.logLikelihood() > plain.logLikelihood() + 1e-4);
    }

    @Test
    void theStartNamesTheHiddenStates() {
        List<Evidence> cases = expectedSigns(3);
        assertEquals(0.9, table(TableFitter.of(classes(3, 0.6, 0.4, 0.4, 0.6)).fit(cases), 1)[0], 1e-5);
        assertEquals(0.1, table(TableFitter.of(classes(3, 0.4, 0.6, 0.6, 0.4)).fit(cases), 1)[0], 1e-5);
    }

    /**
     * Two signs have three free shares, which cannot fix five numbers; they can fix the three that a known sign leaves.
     */
    @Test
    void tablesThatTheCasesCannotSeparateAreNamed() {
        Network network = classes(2, 0.9, 0.1, 0.1, 0.9);
        for (int seed = 0; seed < 20; seed++) {
            TableFitter fitter = TableFitter.of(network).seed(seed);
            assertEquals(
                    List.of("class", "s0", "s1"), fitter.fit(expectedSigns(2)).unidentified());
            assertEquals(
                    List.of(), fitter.fixed(List.of("s0")).fit(expectedSigns(2)).unidentified());
        }
    }

    /** A prior picks one answer, so the second climb ends where the first did. */
    @Test
    void tooManyFreeNumbersAreNamedUnderAPriorToo() {
        assertEquals(
                List.of("class", "s0", "s1"),
                TableFitter.of(classes(2, 0.9, 0.1, 0.1, 0.9))
                        .prior(1)
                        .fit(expectedSigns(2))
                        .unidentified());
        assertEquals(
                List.of(),
                TableFitter.of(classes(3, 0.9, 0.1, 0.1, 0.9))
                        .prior(1)
                        .fit(expectedSigns(3))
                        .unidentified());
    }

    /** Three signs could fix the seven numbers, if any case had all three. */
    @Test
    void signsThatAreNeverSeenTogetherAreNamed() {
        List<Evidence> cases = new ArrayList<>(expectedSigns(2));
        cases.addAll(List.of(Evidence.of("s2", "yes"), Evidence.of("s2", "no")));
        for (int seed = 0; seed < 20; seed++) {
            assertEquals(
                    List.of("class", "s0", "s1", "s2"),
                    TableFitter.of(classes(3, 0.9, 0.1, 0.1, 0.9))
                            .seed(seed)
                            .fit(cases)
                            .unidentified());
        }
    }

    /** A plain step covers a ten-thousandth of the way to the share that the test's known errors imply. */
    @Test
    void aCrawlIsFollowedToItsEnd() {
        List<Evidence> cases = new ArrayList<>(repeated(503, Evidence.of("s0", "yes")));
        cases.addAll(repeated(497, Evidence.of("s0", "no")));
        FittedTables fit = TableFitter.of(classes(1, 0.505, 0.495, 0.495, 0.505))
                .fixed(List.of("s0"))
                .fit(cases);
        assertEquals(0.8, table(fit, 0)[0], 1e-5);
        assertTrue(fit.converged() && fit.passes() < 200, "passes: " + fit.passes());
    }

    @Test
    void impossibleCasesAreLeftOutAndExplained() {
        Network network = classes(1, 1, 0, 0.5, 0.5);
        Evidence impossible = Evidence.of("class", "a").and("s0", "no");
        Evidence possible = Evidence.of("class", "b").and("s0", "no");
        FittedTables fit = TableFitter.of(network).fit(List.of(impossible, possible, impossible));
        assertEquals(List.of(0, 2), fit.impossibleCases());
        assertEquals(List.of("class", "s0"), fit.conflict(2).variables());
        assertArrayEquals(new double[] {0, 1}, table(fit, 0));
        assertThrows(
                ImpossibleDataException.class, () -> TableFitter.of(network).fit(List.of(impossible, Evidence.none())));
    }

    /** The signs of each case multiply to far less than a double can hold, for the one class or the other. */
    @Test
    void lanesThatPassTheRangeOfADoubleFallBackOnLogarithms() {
        int signs = 40;
        List<Evidence> cases = IntStream.range(0, 30)
                .mapToObj(c -> new Evidence(IntStream.range(0, signs)
                        .filter(s -> s != c)
                        .<Finding>mapToObj(s -> new Finding.State("s" + s, c < 10 ? "yes" : "no"))
                        .toList()))
                .toList();
        FittedTables fit = TableFitter.of(classes(signs, 1, 1e-30, 1e-30, 1))
                .fixed(IntStream.range(0, signs).mapToObj(s -> "s" + s).toList())
                .fit(cases);
        assertArrayEquals(new double[] {1 / 3.0, 2 / 3.0}, table(fit, 0), 1e-12);
    }

    @Test
    void aGateStaysAndInformsItsParents() {
        Network network = Network.builder()
                .variable("a", "yes", "no")
                .variable("b", "yes", "no")
                .variable("alarm", "on", "off")
                .noisyOr("alarm", List.of("a", "b"), "on", Map.of("a", Map.of("yes", 0.8), "b", Map.of("yes", 0.5)), 0)
                .table("a", NONE, 0.3, 0.7)
                .table("b", NONE, 0.4, 0.6)
                .build();
        List<Evidence> cases = new ArrayList<>(repeated(48, Evidence.of("alarm", "off")));
        cases.addAll(repeated(52, Evidence.of("alarm", "on")));
        FittedTables fit = TableFitter.of(network).fixed(List.of("b")).fit(cases);
        assertEquals(0.5, table(fit, 1)[0], 1e-6);
        assertEquals(network.factors().get(0), fit.network().factors().get(0));
    }

    @Test
    void withEveryTableFixedTheLikelihoodIsThatOfTheNetwork() {
        FittedTables fit = TableFitter.of(classes(1, 0.9, 0.1, 0.3, 0.7))
                .fixed(List.of("class", "s0"))
                .fit(List.of(Evidence.of("s0", "yes")));
        assertEquals(Math.log(0.6), fit.logLikelihood(), 1e-12);
        assertTrue(fit.converged());
    }

    @Test
    void limitsEndOrRefuseTheFit() {
        Network network = classes(3, 0.6, 0.4, 0.4, 0.6);
        assertFalse(TableFitter.of(network)
                .timeLimit(Duration.ofNanos(1))
                .fit(expectedSigns(3))
                .converged());
        assertThrows(
                LimitExceededException.class,
                () -> TableFitter.of(network).memory(10).fit(expectedSigns(3)));
    }

    /** Three classes with a sign of three states and four of two, which have these tables or else blank ones. */
    private static Network threeClasses(double[] shares, double[] first, double[]... others) {
        NetworkBuilder builder =
                Network.builder().variable("class", "a", "b", "c").table("class", NONE, shares);
        builder.variable("first", "a", "b", "c").table("first", List.of("class"), first);
        for (int s = 0; s < 4; s++) {
            double[] yes = others.length == 0 ? new double[] {0.5, 0.5, 0.5} : others[s];
            builder.variable("s" + s, "yes", "no")
                    .table("s" + s, List.of("class"), yes[0], 1 - yes[0], yes[1], 1 - yes[1], yes[2], 1 - yes[2]);
        }
        return builder.build();
    }

    private static List<Evidence> withoutFirst(List<Evidence> cases) {
        return cases.stream()
                .map(one -> new Evidence(one.findings().stream().skip(1).toList()))
                .toList();
    }

    @Test
    void theGivenTableNamesTheHiddenStatesWhicheverStartWins() {
        double[] first = {0.7, 0.15, 0.15, 0.15, 0.7, 0.15, 0.15, 0.15, 0.7};
        double[][] signs = {{0.9, 0.4, 0.2}, {0.3, 0.8, 0.4}, {0.5, 0.3, 0.9}, {0.2, 0.6, 0.7}};
        Network truth = threeClasses(new double[] {0.5, 0.3, 0.2}, first, signs);
        Network start = threeClasses(new double[] {0.2, 0.3, 0.5}, first);
        for (int seed = 0; seed < 12; seed++) {
            List<Evidence> cases = withoutFirst(draw(truth, 150, 0, new SplittableRandom(seed)));
            FittedTables fit = TableFitter.of(start).seed(seed).fit(cases);
            double[] found = table(fit, 1);
            for (int[] order : new int[][] {{0, 2, 1}, {1, 0, 2}, {1, 2, 0}, {2, 0, 1}, {2, 1, 0}}) {
                assertTrue(
                        found[0] + found[4] + found[8] + 1e-4
                                > found[order[0]] + found[3 + order[1]] + found[6 + order[2]],
                        "seed " + seed);
            }
            assertEquals(NONE, fit.misnamed());
        }
    }

    @Test
    void anOrderOfStatesThatAFixedTableForbidsIsReported() {
        Network start = Network.builder()
                .variable("class", "a", "b")
                .table("class", NONE, 0.5, 0.5)
                .variable("s0", "yes", "no")
                .table("s0", List.of("class"), 0.9, 0.1, 0.1, 0.9)
                .variable("s1", "yes", "no")
                .table("s1", List.of("class"), 0.4, 0.6, 0.6, 0.4)
                .build();
        FittedTables fit = TableFitter.of(start).fixed(List.of("class", "s0")).fit(expectedSigns(2));
        assertEquals(List.of("class"), fit.misnamed());
        assertEquals(0.9, table(fit, 2)[0], 0.01);
    }
}
