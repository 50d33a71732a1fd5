package org.cutset.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.Enumeration;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.RandomNetworks;
import org.cutset.network.Evidence;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.network.Variable;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Monitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Information and outcomes of pairs: exact against enumeration, and sampled against exact. */
class PairsTest {
    private static List<String> names(Network network) {
        return network.variables().stream().map(Variable::name).toList();
    }

    private static double[][] joint(Enumeration all, Network network, String first, String second) {
        int u = network.indexOf(first);
        int v = network.indexOf(second);
        return IntStream.range(0, network.variable(first).size())
                .mapToObj(i -> IntStream.range(0, network.variable(second).size())
                        .mapToDouble(j -> all.probability(states -> states[u] == i && states[v] == j))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The definition, on the whole table of results by states. */
    private static double bits(double[][] joint, double errorRate) {
        int size = joint.length;
        double[][] seen = new double[size][joint[0].length];
        for (int result = 0; result < size; result++) {
            for (int i = 0; i < size; i++) {
                double chance = size == 1 ? 1 : i == result ? 1 - errorRate : errorRate / (size - 1);
                for (int j = 0; j < joint[0].length; j++) {
                    seen[result][j] += chance * joint[i][j];
                }
            }
        }
        double sum = 0;
        for (double[] row : seen) {
            for (int j = 0; j < row.length; j++) {
                int column = j;
                double apart = Arrays.stream(row).sum()
                        * Arrays.stream(seen).mapToDouble(any -> any[column]).sum();
                sum += row[j] > 0 ? row[j] * Math.log(row[j] / apart) / Math.log(2) : 0;
            }
        }
        return sum;
    }

    private static List<String> some(SplittableRandom random, List<String> names) {
        double share = random.nextDouble();
        String one = names.get(random.nextInt(names.size()));
        return names.stream()
                .filter(name -> name.equals(one) || random.nextDouble() < share)
                .toList();
    }

    private static double[][][] chances(SplittableRandom random, int rows, int columns) {
        return Stream.generate(() -> Stream.generate(() -> random.doubles(2).toArray())
                        .limit(columns)
                        .toArray(double[][]::new))
                .limit(rows)
                .toArray(double[][][]::new);
    }

    private static Map<String, Double> byName(Suggestions found) {
        return found.ranked().stream()
                .collect(Collectors.toMap(Suggestions.Suggestion::variable, Suggestions.Suggestion::bits));
    }

    private static Solver solver(Model model) {
        return Solver.of(model.network()).given(model.evidence());
    }

    /** A coin's bias, and many tosses that each say very little of the others. */
    private static Network tosses(int count) {
        NetworkBuilder builder =
                Network.builder().variable("coin", "fair", "biased").table("coin", List.of(), 0.5, 0.5);
        IntStream.range(0, count)
                .forEach(i -> builder.variable("toss" + i, "heads", "tails")
                        .table("toss" + i, List.of("coin"), 0.5, 0.5, 0.6, 0.4));
        return builder.build();
    }

    /** Networks with few parents fall into components, and those with zeros have variables that are certain. */
    @Test
    void exactNumbersAreThoseOfEnumeration() {
        int checked = 0;
        for (int seed = 0; seed < 150; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Network network = RandomNetworks.network(random, 7, 1 + seed % 3, seed % 2 * 0.3);
            Evidence evidence = RandomNetworks.evidence(random, network, 2);
            Enumeration all = new Enumeration(network, evidence);
            if (all.total() > 0) {
                Solver solver = Solver.of(network).given(evidence).method(Method.EXACT);
                assertInformation(all, network, solver, random);
                assertOutcomes(all, network, solver, random);
                checked++;
            }
        }
        assertTrue(checked > 100);
    }

    private static void assertInformation(Enumeration all, Network network, Solver solver, SplittableRandom random) {
        List<String> targets = some(random, names(network));
        List<String> candidates = some(random, names(network));
        double errorRate = List.of(0.0, 0.05, 0.9).get(random.nextInt(3));
        Suggestions found = solver.query(targets).suggest(candidates, errorRate);
        assertEquals(candidates.size(), found.ranked().size());
        double before = Double.POSITIVE_INFINITY;
        for (Suggestions.Suggestion one : found.ranked()) {
            double expected = targets.stream()
                    .mapToDouble(target -> bits(joint(all, network, one.variable(), target), errorRate))
                    .sum();
            assertEquals(expected, one.bits(), 1e-11, one.variable());
            assertEquals(0, one.standardError());
            assertTrue(one.bits() < before + 1e-10, "the best come first");
            before = one.bits();
        }
        all.assertMatches(found.solution().marginals(), 1e-12);
    }

    private static void assertOutcomes(Enumeration all, Network network, Solver solver, SplittableRandom random) {
        List<String> first = ofOneSize(network, some(random, names(network)));
        List<String> second = ofOneSize(network, some(random, names(network)));
        double[][][] chances = chances(
                random,
                network.variable(first.get(0)).size(),
                network.variable(second.get(0)).size());
        PairOutcomes found = solver.outcomesOfPairs(first, second, chances);
        for (int row = 0; row < first.size(); row++) {
            for (int column = 0; column < second.size(); column++) {
                double[][] joint = joint(all, network, first.get(row), second.get(column));
                double expected = IntStream.range(0, joint.length * joint[0].length)
                        .mapToDouble(cell -> joint[cell % joint.length][cell / joint.length]
                                * chances[cell % joint.length][cell / joint.length][1])
                        .sum();
                assertEquals(expected, found.probability(row, column, 1), 1e-12);
            }
        }
    }

    private static List<String> ofOneSize(Network network, List<String> names) {
        int size = network.variable(names.get(0)).size();
        return names.stream()
                .filter(name -> network.variable(name).size() == size)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "ESIP", "BLOCKS", "TEMPERED", "SCALAR_GIBBS", "SHEEHAN_THOMAS"})
    void everySamplerAgreesWithTheExactNumbers(Method method) {
        Model grid = Models.grid(4, 0.4);
        List<String> names = names(grid.network());
        Map<String, Double> exact = byName(solver(grid).suggest(names, 0.02));
        Suggestions found =
                solver(grid).method(method).cutset(2).precision(0.01).suggest(names, 0.02);
        assertTrue(Models.diagnostics(found.solution()).converged());
        double best = found.ranked().get(0).bits();
        for (Suggestions.Suggestion one : found.ranked()) {
            assertTrue(one.standardError() > 0 && one.standardError() < 0.01 * best, one.toString());
            assertEquals(exact.get(one.variable()), one.bits(), 4 * one.standardError());
        }

        double[][][] chances = chances(new SplittableRandom(1), 2, 2);
        PairOutcomes truth = solver(grid).outcomesOfPairs(names.subList(0, 3), names, chances);
        PairOutcomes drawn =
                solver(grid).method(method).cutset(2).draws(5000).outcomesOfPairs(names.subList(0, 3), names, chances);
        IntStream.range(0, 3 * names.size())
                .forEach(i -> assertEquals(
                        truth.probability(i % 3, i / 3, 0),
                        drawn.probability(i % 3, i / 3, 0),
                        4 * drawn.standardError(i % 3, i / 3, 0)));
    }

    /** Counts alone would give about 0.2 bits too much here, which is many standard errors. */
    @ParameterizedTest
    @EnumSource(names = {"DIRECT", "SCALAR_GIBBS"})
    void theErrorsOfASumOverManyTargetsAreHonest(Method method) {
        Network network = tosses(300);
        List<String> candidates = names(network).subList(1, 21);
        double exact = Solver.of(network).suggest(candidates, 0).ranked().get(0).bits();
        DoubleSummaryStatistics scores = new DoubleSummaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (int seed = 0; seed < 10; seed++) {
            Solver solver =
                    Solver.of(network).method(method).cutset(0).draws(1000).seed(seed);
            for (Suggestions.Suggestion one : solver.suggest(candidates, 0).ranked()) {
                double score = (one.bits() - exact) / one.standardError();
                scores.accept(score);
                squares.accept(score * score);
            }
        }
        assertEquals(0, scores.getAverage(), 0.3);
        assertEquals(1, Math.sqrt(squares.getAverage()), 0.25);
    }

    @Test
    void threadsChangeNoBit() {
        Network network = tosses(100);
        for (Method method : List.of(Method.EXACT, Method.DIRECT)) {
            Solver solver = Solver.of(network)
                    .method(method)
                    .draws(2000)
                    .query(names(network).subList(0, 70));
            assertEquals(
                    solver.threads(1).suggest(names(network), 0.01).ranked(),
                    solver.threads(3).suggest(names(network), 0.01).ranked());
        }
    }

    @Test
    void aFullMemoryDropsEveryOtherDrawAndTheErrorsSaySo() {
        Network network = tosses(10);
        Map<String, Double> exact = byName(Solver.of(network).suggest(names(network), 0));
        Suggestions found = Solver.of(network)
                .method(Method.DIRECT)
                .memory(60_000)
                .draws(50_001)
                .precision(0.001)
                .suggest(names(network), 0);
        found.ranked().forEach(one -> assertEquals(exact.get(one.variable()), one.bits(), 4 * one.standardError()));
        Diagnostics run = Models.diagnostics(found.solution());
        assertTrue(run.minEss() < 5000 && run.doubts().get(0).contains("memory"), run.toString());
        assertThrows(
                LimitExceededException.class,
                () -> Solver.of(network).method(Method.DIRECT).memory(20_000).suggest(names(network), 0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 70})
    void aFewDrawsAreDoubted(int draws) {
        Network network = tosses(3);
        Suggestions found =
                Solver.of(network).method(Method.DIRECT).draws(draws).suggest(names(network), 0);
        assertFalse(Models.diagnostics(found.solution()).converged());
        found.ranked().forEach(one -> assertTrue(one.bits() >= 0 && one.standardError() > 1.0 / draws, one.toString()));
    }

    @Test
    void autoSamplesWhereTheTreeDoesNotFit() {
        Model grid = Models.grid(14, 0.2);
        List<String> names = names(grid.network()).subList(0, 3);
        Suggestions exact = solver(grid).query(names).suggest(names, 0);
        Suggestions drawn =
                solver(grid).query(names).memory(400_000).precision(0.02).suggest(names, 0);
        assertEquals(Method.EXACT, exact.solution().method());
        assertTrue(Models.diagnostics(drawn.solution()).converged());
        drawn.ranked()
                .forEach(one -> assertEquals(byName(exact).get(one.variable()), one.bits(), 4 * one.standardError()));
    }

    @Test
    void tooManyPairsAreRefusedAndLongExactWorkIsAnnounced() {
        Network network = tosses(20_000);
        Solver solver = Solver.of(network).threads(1).timeLimit(Duration.ofSeconds(30));
        String refusal = assertThrows(
                        LimitExceededException.class,
                        () -> solver.method(Method.DIRECT).suggest(names(network), 0))
                .getMessage();
        assertTrue(refusal.contains("20,001 by 20,001"), refusal);
        Monitor cancelling = new Monitor() {
            @Override
            public void chose(String reason) {
                throw new CancellationException(reason);
            }
        };
        String note = assertThrows(
                        CancellationException.class,
                        () -> solver.method(Method.EXACT).monitor(cancelling).suggest(names(network), 0))
                .getMessage();
        assertTrue(note.contains("no time limit"), note);
    }

    @Test
    void theMarginalsUnderEachStateOfAPivotMustFitTheMemory() {
        String[] faces = IntStream.range(0, 500).mapToObj(Integer::toString).toArray(String[]::new);
        Network die = Network.builder()
                .variable("die", faces)
                .table(
                        "die",
                        List.of(),
                        DoubleStream.generate(() -> 0.002).limit(500).toArray())
                .build();
        Solver solver = Solver.of(die).method(Method.EXACT);
        assertEquals(
                Math.log(500) / Math.log(2),
                solver.suggest(names(die), 0).ranked().get(0).bits(),
                1e-11);
        assertThrows(LimitExceededException.class, () -> solver.memory(1 << 20).suggest(names(die), 0));
    }

    @Test
    void whatCannotBeHonouredIsRefused() {
        Network network = tosses(2);
        List<String> coin = List.of("coin");
        Stream.<Executable>of(
                        () -> Solver.of(network).method(Method.SLICED).suggest(coin, 0),
                        () -> Solver.of(network)
                                .method(Method.ITERATIVE_PEELING)
                                .suggest(coin, 0),
                        () -> Solver.of(network).suggest(coin, 1),
                        () -> Solver.of(network).outcomesOfPairs(coin, List.of(), new double[2][2][1]),
                        () -> Solver.of(network).outcomesOfPairs(coin, coin, new double[2][3][1]),
                        () -> Solver.of(network).outcomesOfPairs(coin, coin, new double[2][2][0]))
                .forEach(call -> assertThrows(InvalidInputException.class, call));
    }
}
