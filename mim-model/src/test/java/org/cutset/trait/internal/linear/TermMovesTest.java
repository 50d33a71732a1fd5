package org.cutset.trait.internal.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.cutset.pedigree.Pedigree;
import org.cutset.trait.MajorGene;
import org.cutset.trait.MixedModel;
import org.cutset.trait.Prior;
import org.cutset.trait.Records;
import org.cutset.trait.internal.genotypes.Lineage;
import org.junit.jupiter.api.Test;

/** Each move keeps to one line, on which the posterior is known. */
class TermMovesTest {
    private static final List<String> IDS = List.of("sire", "dam", "calf", "calf");
    /** Their mean is 0, so the design does not centre them further. */
    private static final List<Double> VALUES = List.of(2.0, -3.0, 0.25, 0.75);

    private static final double[] POLYGENIC = {1.5, -0.7, 0.6, 0.6};
    private static final double RESIDUAL_VARIANCE = 1.7;
    private static final double POLYGENIC_VARIANCE = 0.8;
    private static final int DRAWS = 4000;

    private final Design design = trio();
    private final Variates variates = new Variates(new SplittableRandom(1));
    private final Unknowns state = new Unknowns(design, variates.random());
    private final double[] residuals = new double[IDS.size()];
    private final TermMoves moves = new TermMoves(new Equations(design), residuals);

    TermMovesTest() {
        IntStream.range(0, IDS.size())
                .forEach(r -> state.effects[design.polygenes.columns()[r]] = POLYGENIC[r]);
        state.effects[0] = 0;
        state.residualVariance = RESIDUAL_VARIANCE;
        state.ratios[0] = POLYGENIC_VARIANCE / RESIDUAL_VARIANCE;
        design.residuals(state.effects, design.columns(), residuals);
    }

    @Test
    void rescalingDrawsTheStandardDeviationGivenTheStandardizedEffects() {
        DoubleUnaryOperator density = sd -> {
            double squares = IntStream.range(0, IDS.size())
                    .mapToDouble(r -> Math.pow(VALUES.get(r) - sd * POLYGENIC[r] / Math.sqrt(POLYGENIC_VARIANCE), 2))
                    .sum();
            // The variance's inverse-gamma prior, times the Jacobian.
            return Math.exp(-squares / (2 * RESIDUAL_VARIANCE) - 2 / (sd * sd)) * Math.pow(sd, -2 * (3 + 1)) * sd;
        };
        double mean = moment(density, 1) / moment(density, 0);
        assertDraws(mean, moment(density, 2) / moment(density, 0) - mean * mean, () -> {
            // The move can be rejected, so it is repeated until it has forgotten the last draw.
            IntStream.range(0, 30).forEach(_step -> moves.rescale(0, state, variates));
            return Math.sqrt(state.variance(0));
        });
        assertEquals(POLYGENIC[0] / Math.sqrt(POLYGENIC_VARIANCE), polygenic(0) / Math.sqrt(state.variance(0)), 1e-9);
    }

    /** No record tells the mean from the polygenic values, so the two founders' average follows its prior. */
    @Test
    void shiftingThePolygenesDrawsTheFoundersAverage() {
        assertDraws(0, POLYGENIC_VARIANCE / 2, () -> {
            moves.shift(design.polygenes, 1 / state.ratios[0], state, variates);
            return (polygenic(0) + polygenic(1)) / 2;
        });
    }

    /** Only the records of the first level, which has no effect of its own, see the shift. */
    @Test
    void shiftingAFactorDrawsTheMeanOfItsFirstLevel() {
        double mean = (VALUES.get(0) - POLYGENIC[0] + VALUES.get(1) - POLYGENIC[1]) / 2;
        assertDraws(mean, RESIDUAL_VARIANCE / 2, () -> {
            moves.shift(design.factors.get(0), 0, state, variates);
            return state.effects[0];
        });
    }

    @Test
    void aDrawMakesAllThreeMoves() {
        IntStream.range(0, 30).forEach(_step -> moves.draw(state, variates));
        assertNotEquals(POLYGENIC_VARIANCE, state.variance(0), 1e-6);
        assertNotEquals(POLYGENIC[0] / POLYGENIC[1], polygenic(0) / polygenic(1), 1e-6);
        assertNotEquals(0, state.effects[design.factors.get(0).from()], 1e-6);
        assertResidualsAreTrue();
    }

    private void assertDraws(double mean, double variance, DoubleSupplier draw) {
        SummaryStatistics values = new SummaryStatistics();
        SummaryStatistics squares = new SummaryStatistics();
        for (int i = 0; i < DRAWS; i++) {
            double value = draw.getAsDouble();
            values.addValue(value);
            squares.addValue((value - mean) * (value - mean));
        }
        assertEquals(mean, values.getMean(), 4 * Math.sqrt(variance / DRAWS));
        assertEquals(variance, squares.getMean(), Math.min(variance / 4, 4 * Math.sqrt(squares.getVariance() / DRAWS)));
        assertResidualsAreTrue();
    }

    private void assertResidualsAreTrue() {
        double[] afresh = new double[residuals.length];
        design.residuals(state.effects, design.columns(), afresh);
        assertArrayEquals(afresh, residuals, 1e-9);
    }

    private double polygenic(int record) {
        return state.effects[design.polygenes.columns()[record]];
    }

    private static double moment(DoubleUnaryOperator density, int power) {
        return new SimpsonIntegrator(8, 30)
                .integrate(1_000_000, x -> Math.pow(x, power) * density.applyAsDouble(x), 0.05, 10);
    }

    private static Design trio() {
        Pedigree pedigree = Pedigree.builder().add("calf", "sire", "dam").build();
        Records records = Records.of("y", IDS, VALUES).withFactor("age", List.of("adult", "adult", "young", "young"));
        Map<String, Prior> priors = Map.of(
                "residualVariance", new Prior.InverseGamma(3, 2), "polygenicVariance", new Prior.InverseGamma(3, 2));
        MixedModel model = new MixedModel(pedigree, records, MajorGene.NONE, priors, List.of());
        return new Design(model, new Lineage(pedigree, List.of(), IDS.stream()));
    }
}
