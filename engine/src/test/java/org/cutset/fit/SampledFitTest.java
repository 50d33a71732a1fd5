package org.cutset.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.cutset.network.Variable;
import org.cutset.parameters.Parameter;
import org.cutset.parameters.ParameterEstimate;
import org.cutset.parameters.ParameterFit;
import org.cutset.parameters.ParameterSpace;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Monitor;
import org.cutset.solve.Method;
import org.cutset.spi.likelihood.ParametricLikelihood;
import org.cutset.spi.likelihood.ParametricModel;
import org.cutset.spi.likelihood.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Monte Carlo EM on hidden switches that are independent, so that the answers have closed forms. */
class SampledFitTest {
    private static final int SWITCHES = 40;
    private static final int SEEN_ON = 22;

    /** The chances that a switch is seen as on, when it is off and when it is on. */
    private static final double FALSE_ALARM = 0.1;

    private static final double DETECTION = 0.9;

    /** Half of the 95% point of chi-squared with one degree of freedom. */
    private static final double DROP = 1.920729;

    private static ParameterFitter fitter(
            Parameter unknown, Function<double[], double[][]> tables, Function<int[], Term> data) {
        List<Variable> variables = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        for (int v = 0; v < SWITCHES; v++) {
            variables.add(new Variable("v" + v, List.of("off", "on")));
            terms.add(new Term.Conditional(0, new int[] {v}));
            terms.add(data.apply(new int[] {v}));
        }
        ParametricModel model = new ParametricModel(variables, terms, tables::apply, e -> e);
        return new ParameterFitter(
                new ParametricLikelihood(ParameterSpace.of(unknown), List.of(model), List.of())) {}.method(
                        Method.DIRECT)
                .threads(1);
    }

    /** The unknown is the share of the switches that are on. */
    private static ParameterFitter share(double guess) {
        return fitter(
                Parameter.probability("q", guess),
                at -> new double[][] {{1 - at[0], at[0]}, {FALSE_ALARM, DETECTION}, {1 - FALSE_ALARM, 1 - DETECTION}},
                scope -> new Term.Seen(scope[0] < SEEN_ON ? 1 : 2, scope));
    }

    private static double logLikelihood(double share) {
        double seen = FALSE_ALARM + (DETECTION - FALSE_ALARM) * share;
        return SEEN_ON * Math.log(seen) + (SWITCHES - SEEN_ON) * Math.log(1 - seen);
    }

    /** Where the log-likelihood has dropped enough, between the peak and a bound. */
    private static double limit(double peak, double bound) {
        return new BrentSolver(1e-9)
                .solve(
                        100,
                        share -> logLikelihood(peak) - logLikelihood(share) - DROP,
                        Math.min(peak, bound),
                        Math.max(peak, bound));
    }

    private static void assertIsBinomial(ParameterFit fit, double precision) {
        assertTrue(fit.converged(), fit.doubts().toString());
        double seen = (double) SEEN_ON / SWITCHES;
        double peak = (seen - FALSE_ALARM) / (DETECTION - FALSE_ALARM);
        ParameterEstimate got = fit.parameter("q");
        ParameterEstimate.SamplingErrors errors = got.sampling().orElseThrow();
        assertEquals(peak, got.estimate(), 4 * errors.estimate());
        assertEquals(limit(peak, 0), got.low(), 4 * errors.low());
        assertEquals(limit(peak, 1), got.high(), 4 * errors.high());
        assertEquals(
                Math.sqrt(seen * (1 - seen) / SWITCHES) / (DETECTION - FALSE_ALARM),
                got.standardError().orElseThrow(),
                4 * errors.standardError());
        for (double error : new double[] {errors.estimate(), errors.low(), errors.high(), errors.standardError()}) {
            assertTrue(error > 0 && error <= precision, errors.toString());
        }
        assertEquals(errors.estimate(), fit.diagnostics().orElseThrow().maxMcse());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 0.5, 0.999})
    void thePeakAndItsLimitsAreFoundFromAnyGuess(double guess) {
        assertIsBinomial(share(guess).fit(), 0.005);
    }

    @Test
    void aFinerPrecisionTakesMoreDraws() {
        ParameterFit usual = share(0.5).fit();
        double finer = 0.7 * usual.parameter("q").sampling().orElseThrow().estimate();
        ParameterFit fine = share(0.5).precision(finer).fit();
        assertIsBinomial(fine, finer);
        assertTrue(draws(fine) > 2 * draws(usual));
    }

    private static long draws(ParameterFit fit) {
        return fit.diagnostics().orElseThrow().draws();
    }

    @Test
    void runsOfAFixedLengthThatMissThePrecisionAreDoubted() {
        ParameterFit fit = share(0.5).draws(800).precision(1e-5).fit();
        assertFalse(fit.converged());
        assertTrue(fit.doubts().toString().contains("error of a figure of q"), fit.doubts()::toString);
        assertEquals(List.of("q"), fit.diagnostics().orElseThrow().worst());
        assertEquals(Diagnostics.Ending.DRAWS, fit.diagnostics().orElseThrow().ending());
    }

    @Test
    void aFitThatIsCancelledSaysThatItDidNotReachItsLimits() {
        Monitor impatient = new Monitor() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        ParameterFit fit = share(0.01).monitor(impatient).fit();
        assertFalse(fit.converged());
        assertTrue(fit.doubts().toString().contains("have not yet reached"), fit.doubts()::toString);
        assertEquals(
                Diagnostics.Ending.CANCELLED, fit.diagnostics().orElseThrow().ending());
    }

    /** Levels lie 3 above or below 0, and which is the higher cannot be told unless one state is the commoner. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.25})
    void aSecondPeakIsReportedOnlyIfItIsAboutAsHigh(double chanceOfOn) {
        ParameterFitter fitter = fitter(
                        Parameter.real("shift", 0.5, 3),
                        at -> new double[][] {{1 - chanceOfOn, chanceOfOn}, {-at[0], at[0], 1.5, 1.5}},
                        scope -> new Term.Measured(1, scope, scope[0] < SWITCHES / 4 ? 3 : -3))
                .draws(800);
        for (int seed = 1; seed <= 4; seed++) {
            String doubts = fitter.seed(seed).fit().doubts().toString();
            assertEquals(chanceOfOn == 0.5, doubts.contains("separate peak"), "seed " + seed + ": " + doubts);
        }
    }

    @Test
    void theDoubtsOfARunAreThoseOfTheFit() {
        ParameterFit fit = share(0.5).draws(40).fit();
        assertTrue(fit.doubts().toString().contains("effective"), fit.doubts()::toString);
    }

    /** States that are all but certain let one run show a far peak, so a search can end far below its own. */
    @Test
    void searchesAreComparedAtTheirPeaksAndNotWhereTheirLastRunsWereMade() {
        ParameterFitter fitter = fitter(
                        Parameter.real("shift", -3, 12),
                        at -> new double[][] {{0.6, 0.4}, {-at[0], at[0], 0.7, 0.7}},
                        scope -> new Term.Measured(1, scope, scope[0] < SWITCHES / 4 ? 3 : -3))
                .draws(400);
        for (int seed = 1; seed <= 8; seed++) {
            ParameterEstimate shift = fitter.seed(seed).fit().parameter("shift");
            assertEquals(3, shift.estimate(), 1e-3, "seed " + seed);
            // The switches are all but certain, so this is the error of a mean.
            assertEquals(0.7 / Math.sqrt(SWITCHES), shift.standardError().orElseThrow(), 1e-3, "seed " + seed);
        }
    }

    @Test
    void anEqualPeakIsReportedThoughAllDrawsAreAlike() {
        ParameterFit fit = fitter(
                        Parameter.real("shift", -3, 12),
                        at -> new double[][] {{0.5, 0.5}, {-at[0], at[0], 0.7, 0.7}},
                        scope -> new Term.Measured(1, scope, scope[0] < SWITCHES / 4 ? 3 : -3))
                .draws(400)
                .fit();
        assertTrue(fit.doubts().toString().contains("separate peak"), fit.doubts()::toString);
        assertEquals(-fit.parameter("shift").estimate(), fit.otherPeaks().get(0).get("shift"), 1e-3);
    }
}
