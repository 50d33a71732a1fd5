package org.cutset.jobs.compare;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cutset.jobs.report.Provenance;
import org.cutset.sampling.Diagnostics;

/** How one method did, over its runs so far. Its errors are absolute differences from the reference. */
final class MethodScore {
    /** Below this an error is rounding, and no variable is the worst. */
    private static final double ROUNDING = 1e-12;

    static final List<String> FIGURES =
            List.of("meanError", "maxError", "seconds", "minEss", "essPerSecond", "rejectionRate");

    /** Those of Table V in Fernández et al. (2001). */
    static final List<String> STATE_FIGURES = List.of("min", "max", "mean", "sd");

    private final Figures figures = new Figures();
    private final Map<String, Figures> byState = new LinkedHashMap<>();

    /** Each quantity's errors, summed over the runs. */
    private double[] sums = new double[0];

    private Optional<String> worst = Optional.empty();
    private int runs;
    private int unconverged;
    private boolean sampled;
    private boolean exact;

    void add(MethodResult result, Reference reference) {
        RunErrors errors = new RunErrors(reference);
        result.quantities().forEach(errors::add);
        reference.hear(result, errors.all.max());
        figures.add("meanError", errors.all.mean());
        figures.add("maxError", errors.all.max());
        errors.ofStates.forEach(this::addState);
        double seconds = Provenance.seconds(result.time());
        figures.add("seconds", seconds);
        result.diagnostics().ifPresent(run -> addSampling(run, seconds));
        exact = result.exact();
        runs++;
    }

    private void addState(String state, Moments errors) {
        Figures own = byState.computeIfAbsent(state, _state -> new Figures());
        own.add("min", errors.min());
        own.add("max", errors.max());
        own.add("mean", errors.mean());
        own.add("sd", errors.sd());
    }

    private void addSampling(Diagnostics run, double seconds) {
        figures.add("minEss", run.minEss());
        figures.add("essPerSecond", run.minEss() / seconds);
        figures.add("rejectionRate", run.rejectionRate());
        unconverged += run.converged() ? 0 : 1;
        sampled = true;
    }

    Figures figures() {
        return figures;
    }

    /** The errors of each state, over all variables that have a state of that name. */
    Map<String, Figures> byState() {
        return byState;
    }

    /** The variable with the largest error, on average over the runs. */
    Optional<String> worst() {
        return worst.filter(_name -> figures().mean("maxError").orElse(0.0) > ROUNDING);
    }

    int runs() {
        return runs;
    }

    boolean isSampled() {
        return sampled;
    }

    boolean isExact() {
        return exact;
    }

    /** A single run says nothing of how its figures vary. */
    Optional<Double> standardError(Figures of, String key) {
        return runs < 2 ? Optional.empty() : of.standardError(key);
    }

    /** The method's own opinion of its results, or why it has none. */
    String verdict() {
        if (runs == 0) {
            return "over a limit";
        }
        if (!sampled) {
            return exact ? "exact" : "approximate";
        }
        return unconverged == 0
                ? "converged"
                : "NOT CONVERGED" + (unconverged < runs ? " in " + unconverged + " of " + runs : "");
    }

    /** Takes the quantities of one run in turn. */
    private final class RunErrors {
        private final Reference reference;
        private final Moments all = new Moments();
        private final Map<String, Moments> ofStates = new LinkedHashMap<>();
        private int position;
        private double largestSum = -1;

        RunErrors(Reference reference) {
            this.reference = reference;
        }

        void add(Quantity quantity) {
            double error = Math.abs(quantity.value() - reference.valueOf(position, quantity));
            all.add(error);
            ofStates.computeIfAbsent(quantity.state(), _state -> new Moments()).add(error);
            if (position == sums.length) {
                sums = Arrays.copyOf(sums, 1 + position + position / 2);
            }
            sums[position] += error;
            if (sums[position] > largestSum) {
                largestSum = sums[position];
                worst = Optional.of(quantity.variable());
            }
            position++;
        }
    }
}
