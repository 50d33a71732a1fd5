package org.cutset.trait.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.Pedigree;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Monitor;
import org.cutset.solve.Method;
import org.cutset.trait.FiniteLocusModel;
import org.cutset.trait.Records;
import org.cutset.trait.TraitLocus;
import org.cutset.trait.simulation.BreedingSchemes;
import org.cutset.trait.simulation.SimulatedTrait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluatorTest {
    private static final Pedigree PEDIGREE = Pedigree.builder()
            .add("A", null, null)
            .add("B", "A", null)
            .add("C", "A", "B")
            .add("D", "B", "C")
            .add("E", "D", "D")
            .build();
    private static final List<TraitLocus> LOCI = List.of(new TraitLocus(0.3, 1, 0.5), new TraitLocus(0.6, 0.5, -1));
    private static final Records RECORDS = Records.of("y", List.of("B", "D", "D", "E"), List.of(6.0, 3.5, 4.5, 6.5));
    private static final FiniteLocusModel MODEL =
            new FiniteLocusModel(PEDIGREE, RECORDS, 5, 0.8, LOCI, List.of(new Mating("C", "E")));
    private static final int[][] PARENTS = {{-1, -1}, {0, -1}, {0, 1}, {1, 2}, {3, 3}, {2, 4}};
    private static final double[] ENUMERATED = enumerate();

    @Test
    void exactValuesAreThoseOfEnumeration() {
        Prediction prediction = Evaluator.of(MODEL).predict();
        assertTrue(prediction.exact());
        assertEquals(
                List.of("A", "B", "C", "D", "E", "C x E"),
                List.copyOf(prediction.values().keySet()));
        assertArrayEquals(
                ENUMERATED,
                prediction.values().values().stream().mapToDouble(x -> x).toArray(),
                1e-10);
    }

    @ParameterizedTest
    @CsvSource({"esip,7", "esip,1", "blocks,7", "blocks,1", "sire-blocks,7", "scalar-gibbs,7"})
    void samplersAgreeWithinTheirErrors(String method, int cutset) {
        Prediction prediction = Evaluator.of(MODEL)
                .method(Method.of(method))
                .cutset(cutset)
                .draws(40_000)
                .predict();
        List<String> names = List.copyOf(prediction.values().keySet());
        for (int i = 0; i < names.size(); i++) {
            double error = prediction.standardErrors().get(names.get(i));
            assertTrue(error < 0.05);
            assertEquals(ENUMERATED[i], prediction.values().get(names.get(i)), 4 * error);
        }
    }

    @ParameterizedTest
    @CsvSource({"direct", "tempered", "sheehan-thomas"})
    void aMethodThatHasNoMovesForLociIsRefused(String method) {
        assertThrows(InvalidInputException.class, () -> Evaluator.of(MODEL).method(Method.of(method)));
    }

    @Test
    void onlyProposalsAreRejectedAndABurnInCountsForNothing() {
        Function<Evaluator, Diagnostics> run = evaluator -> evaluator
                .cutset(1)
                .chains(1)
                .draws(2000)
                .predict()
                .diagnostics()
                .orElseThrow();
        assertEquals(0, run.apply(Evaluator.of(MODEL).method(Method.BLOCKS)).rejectionRate());
        double rate =
                run.apply(Evaluator.of(MODEL).method(Method.ESIP).burnIn(0)).rejectionRate();
        assertTrue(rate > 0.05 && rate < 0.9, "the rate is " + rate);
        // Rejections come in runs, so allow for only a tenth as many independent trials.
        assertEquals(
                rate,
                run.apply(Evaluator.of(MODEL).method(Method.ESIP).burnIn(8000)).rejectionRate(),
                4 * Math.sqrt(2 * rate * (1 - rate) / 400));
    }

    @Property(tries = 20, seed = "5")
    void iterativePeelingIsExactWithoutLoops(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Pedigree flock = BreedingSchemes.poultry(random);
        Records records = Records.of(
                "y", flock.ids(), SimulatedTrait.drop(flock, LOCI, 0, 1, random).phenotypes());
        Evaluator evaluator = Evaluator.of(new FiniteLocusModel(flock, records, 0, 1, LOCI, List.of()));
        assertEquals(
                evaluator.predict().values().get("S1"),
                evaluator
                        .method(Method.ITERATIVE_PEELING)
                        .cutset(2)
                        .predict()
                        .values()
                        .get("S1"),
                1e-4);
    }

    @ParameterizedTest
    @CsvSource({"false,0", "true,1"})
    void iterativePeelingHeedsItsMonitorAndSaysIfItDidNotSettle(boolean cancelled, int expected) {
        List<String> warnings = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return cancelled;
            }

            @Override
            public void warn(String warning) {
                warnings.add(warning);
            }
        };
        Evaluator.of(MODEL)
                .method(Method.ITERATIVE_PEELING)
                .cutset(1)
                .monitor(monitor)
                .predict();
        assertEquals(expected, warnings.size(), warnings::toString);
    }

    @Test
    void tooManyLociToJoinAreRefusedOrSampled() {
        Evaluator evaluator = Evaluator.of(
                        new FiniteLocusModel(PEDIGREE, RECORDS, 5, 1, Collections.nCopies(30, LOCI.get(0)), List.of()))
                .draws(100);
        assertEquals(Method.BLOCKS, evaluator.predict().method());
        assertThrows(LimitExceededException.class, evaluator.method(Method.EXACT)::predict);
    }

    @Test
    void errorsAreInTheUnitsOfTheRecords() {
        Records tenfold = Records.of(
                "y", RECORDS.ids(), RECORDS.values().stream().map(y -> 10 * y).toList());
        List<TraitLocus> loci = LOCI.stream()
                .map(locus -> new TraitLocus(locus.frequency(), 10 * locus.a(), 10 * locus.d()))
                .toList();
        FiniteLocusModel scaled = new FiniteLocusModel(PEDIGREE, tenfold, 50, 80, loci, List.of(new Mating("C", "E")));
        Prediction usual = Evaluator.of(MODEL).method(Method.BLOCKS).draws(2000).predict();
        Prediction large =
                Evaluator.of(scaled).method(Method.BLOCKS).draws(2000).predict();
        assertTrue(usual.standardErrors().get("A") > 0);
        assertEquals(
                10 * usual.standardErrors().get("A"), large.standardErrors().get("A"), 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"4,exact", "5,blocks"})
    void autoJoinsUpToFourLociAndReportsNoMoreTimeThanPassed(int loci, String method) {
        Pedigree trio = Pedigree.builder().add("C", "A", "B").build();
        Records records = Records.of("y", List.of("A", "C"), List.of(4.0, 6.0));
        long started = System.nanoTime();
        Prediction prediction = Evaluator.of(
                        new FiniteLocusModel(trio, records, 5, 1, Collections.nCopies(loci, LOCI.get(0)), List.of()))
                .draws(100)
                .predict();
        long elapsed = System.nanoTime() - started;
        assertEquals(Method.of(method), prediction.method());
        assertTrue(prediction.compileTime().plus(prediction.solveTime()).toNanos() <= elapsed);
    }

    /** Over the copies of A that six individuals have at two loci. */
    private static double[] enumerate() {
        double[] sums = new double[6];
        double total = 0;
        for (int code = 0; code < 531_441; code++) {
            double weight = 1;
            double[] values = new double[6];
            int rest = code;
            for (TraitLocus locus : LOCI) {
                int[] copies = new int[6];
                for (int i = 0; i < 6; i++, rest /= 3) {
                    copies[i] = rest % 3;
                    double[] p = Arrays.stream(PARENTS[i])
                            .mapToDouble(parent -> parent < 0 ? locus.frequency() : copies[parent] / 2.0)
                            .toArray();
                    weight *= new double[] {(1 - p[0]) * (1 - p[1]), p[0] + p[1] - 2 * p[0] * p[1], p[0] * p[1]}
                            [copies[i]];
                    values[i] += new double[] {-locus.a(), locus.d(), locus.a()}[copies[i]];
                }
            }
            for (int r = 0; r < RECORDS.size(); r++) {
                weight *= Math.exp(-Math.pow(
                                RECORDS.values().get(r)
                                        - 5
                                        - values[PEDIGREE.indexOf(RECORDS.ids().get(r))],
                                2)
                        / 1.6);
            }
            total += weight;
            for (int i = 0; i < 6; i++) {
                sums[i] += weight * values[i];
            }
        }
        double all = total;
        return Arrays.stream(sums).map(sum -> sum / all).toArray();
    }
}
