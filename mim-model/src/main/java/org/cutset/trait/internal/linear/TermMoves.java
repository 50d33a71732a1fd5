package org.cutset.trait.internal.linear;

import org.cutset.trait.Prior;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Moves all the effects of a term at once, in directions that drawing them one by one crosses slowly. */
final class TermMoves {
    private final Design design;
    private final double[] rowSums;
    private final double[] residuals;

    /** The residuals are the caller's, and every move keeps them true to the state. */
    TermMoves(Equations equations, double[] residuals) {
        this.residuals = residuals;
        design = equations.design;
        rowSums = CommonOps_DSCC.sumCols(equations.precision, null).data;
    }

    void draw(Unknowns state, Variates variates) {
        for (int term = 0; term < state.ratios.length; term++) {
            rescale(term, state, variates);
            shift(design.random.get(term), 1 / state.ratios[term], state, variates);
        }
        design.factors.forEach(factor -> shift(factor, 0, state, variates));
    }

    /**
     * Scales a term's effects and their standard deviation together: the interweaving of Yu and Meng (2011), J. Comput.
     * Graph. Stat. 20:531.
     */
    void rescale(int t, Unknowns state, Variates variates) {
        Term term = design.random.get(t);
        double squares = 0;
        double pull = 0;
        for (int r = 0; r < residuals.length; r++) {
            double effect = state.effects[term.columns()[r]];
            squares += effect * effect;
            pull += effect * residuals[r];
        }
        double factor = 1 + variates.normal(squares / state.residualVariance, pull / state.residualVariance);
        Prior prior = design.prior(term.name());
        if (factor > 0
                && variates.accepts(prior.logDensity(factor * factor * state.variance(t))
                        + Math.log(factor)
                        - prior.logDensity(state.variance(t)))) {
            for (int r = 0; r < residuals.length; r++) {
                residuals[r] -= (factor - 1) * state.effects[term.columns()[r]];
            }
            for (int column = term.from(); column < term.to(); column++) {
                state.effects[column] *= factor;
            }
            state.ratios[t] *= factor * factor;
        }
    }

    /** Adds to the mean what it takes from all of a term's effects. */
    void shift(Term term, double weight, Unknowns state, Variates variates) {
        double precision = 0;
        double pull = 0;
        for (int r = 0; r < residuals.length; r++) {
            if (term.columns()[r] < 0) {
                precision++;
                pull += residuals[r];
            }
        }
        for (int column = term.from(); column < term.to(); column++) {
            precision += weight * rowSums[column];
            pull += weight * rowSums[column] * state.effects[column];
        }
        double change = variates.normal(precision / state.residualVariance, pull / state.residualVariance);
        state.effects[0] += change;
        for (int column = term.from(); column < term.to(); column++) {
            state.effects[column] -= change;
        }
        for (int r = 0; r < residuals.length; r++) {
            residuals[r] -= term.columns()[r] < 0 ? change : 0;
        }
    }
}
