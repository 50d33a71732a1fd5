package org.cutset.trait.internal.linear;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cutset.InvalidInputException;
import org.cutset.spi.mcmc.SavedState;

/**
 * Draws the variance ratios by a Metropolis step with all effects and the residual variance integrated out. Then, from
 * the factor that was kept, it draws the residual variance, the gene's effects, and all other effects at once.
 */
public final class JointMove implements LinearMove {
    private final OrderedEquations equations;
    private final Design design;
    private final RandomWalk walk;
    private final double shape;
    private final double share;
    private OrderedEquations.Factorization current;
    private OrderedEquations.Factorization spare;

    // The records less the gene's effects, and the gene's two columns: by record, and after a forward solve.
    private final double[][] byRecord;
    private final double[][] solved;
    private double[] solvedSpare;

    /** The ratios move in this share of the rounds. */
    public JointMove(OrderedEquations equations, double share) {
        this.share = share;
        this.equations = equations;
        design = equations.design;
        current = equations.new Factorization();
        spare = equations.new Factorization();
        walk = new RandomWalk(design.random.stream().mapToDouble(_term -> 0.5).toArray());
        shape = (design.response.length - design.fixed.size()) / 2.0
                + design.variancePrior("residualVariance").shape()
                + design.random.stream()
                        .mapToDouble(term -> design.variancePrior(term.name()).shape())
                        .sum();
        byRecord = new double[3][design.response.length];
        solved = new double[3][design.columns()];
        solvedSpare = new double[design.columns()];
    }

    @Override
    public void draw(Unknowns state, Variates variates, boolean learns) {
        state.geneColumns(byRecord[1], byRecord[2]);
        for (int r = 0; r < design.response.length; r++) {
            byRecord[0][r] = design.response[r] - state.a * byRecord[1][r] - state.d * byRecord[2][r];
        }
        state.residualVariance = variates.inverseGamma(shape, drawRatios(state, variates, learns));
        if (design.estimates("a")) {
            drawGeneEffects(state, variates);
        }
        double sd = Math.sqrt(state.residualVariance);
        RandomGenerator random = variates.random();
        double[] effects = solved[0];
        for (int place = 0; place < effects.length; place++) {
            effects[place] += sd * random.nextGaussian();
        }
        current.backward(effects);
        for (int place = 0; place < effects.length; place++) {
            state.effects[equations.order[place]] = effects[place];
        }
    }

    @Override
    public void saveOrRestore(SavedState saved) {
        walk.saveOrRestore(saved);
    }

    /** Returns the scale of the residual variance's inverse-gamma law at the ratios that are kept. */
    private double drawRatios(Unknowns state, Variates variates, boolean learns) {
        current.setRatios(state.ratios);
        if (!Double.isFinite(current.logDeterminant)) {
            throw new InvalidInputException("the mixed model equations are singular to rounding; "
                    + "are two covariates nearly the same, or is a prior far from the records' scale?");
        }
        equations.project(byRecord[0], solved[0]);
        System.arraycopy(solved[0], 0, solvedSpare, 0, solvedSpare.length);
        double squares = Equations.dot(byRecord[0], byRecord[0]);
        double scale = scale(current, solved[0], squares);
        if (variates.random().nextDouble() >= share) {
            return scale;
        }
        double[] proposed = walk.step(variates.random()).clone();
        Arrays.setAll(proposed, term -> state.ratios[term] * Math.exp(proposed[term]));
        spare.setRatios(proposed);
        double proposedScale = Double.isFinite(spare.logDeterminant) ? scale(spare, solvedSpare, squares) : Double.NaN;
        double logRatio = logDensity(spare, proposedScale) - logDensity(current, scale);
        if (learns) {
            walk.learn(logRatio);
        }
        if (!variates.accepts(logRatio)) {
            return scale;
        }
        OrderedEquations.Factorization kept = spare;
        spare = current;
        current = kept;
        double[] keptSolution = solvedSpare;
        solvedSpare = solved[0];
        solved[0] = keptSolution;
        System.arraycopy(proposed, 0, state.ratios, 0, proposed.length);
        return proposedScale;
    }

    private double scale(OrderedEquations.Factorization factor, double[] projected, double squares) {
        factor.forward(projected);
        double scale = Math.max(0, squares - Equations.dot(projected, projected)) / 2
                + design.variancePrior("residualVariance").scale();
        for (int term = 0; term < factor.ratios.length; term++) {
            scale += design.variancePrior(design.random.get(term).name()).scale() / factor.ratios[term];
        }
        return scale;
    }

    /** Of the ratios' logarithms. */
    private double logDensity(OrderedEquations.Factorization factor, double scale) {
        double log = -factor.logDeterminant - shape * Math.log(scale);
        for (int t = 0; t < factor.ratios.length; t++) {
            Term term = design.random.get(t);
            log -= (term.size() / 2.0 + design.variancePrior(term.name()).shape()) * Math.log(factor.ratios[t]);
        }
        return log;
    }

    /**
     * The gene's columns change every round, so they stay out of the matrix, and are drawn from its Schur complement.
     */
    private void drawGeneEffects(Unknowns state, Variates variates) {
        boolean dominant = design.estimates("d");
        for (int column = 1; column <= (dominant ? 2 : 1); column++) {
            equations.project(byRecord[column], solved[column]);
            current.forward(solved[column]);
        }
        double aa = product(1, 1, state);
        double ad = dominant ? product(1, 2, state) : 0;
        double dd = dominant ? product(2, 2, state) : 0;
        double towardA = product(0, 1, state) + aa * state.a + ad * state.d;
        double towardD = dominant ? product(0, 2, state) + ad * state.a + dd * state.d : 0;
        double precisionD = Math.max(0, dd) + state.effectPrecision("d");
        double a = variates.positiveNormal(
                Math.max(0, aa - ad * ad / precisionD) + state.effectPrecision("a"),
                towardA - ad * towardD / precisionD);
        double d = dominant ? variates.normal(precisionD, towardD - ad * a) : 0;
        for (int place = 0; place < solvedSpare.length; place++) {
            solved[0][place] -= (a - state.a) * solved[1][place] + (d - state.d) * solved[2][place];
        }
        state.a = a;
        state.d = d;
    }

    /** The product of two columns, once the design is taken out of them, over the residual variance. */
    private double product(int first, int second, Unknowns state) {
        return (Equations.dot(byRecord[first], byRecord[second]) - Equations.dot(solved[first], solved[second]))
                / state.residualVariance;
    }
}
