package org.cutset.benchmarks.verdicts;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.network.Marginals;
import org.cutset.network.Model;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;

/** Samples a network that could be solved exactly, by peeling so little of it that a core is left. */
final class SampledMarginals {
    private static final int LEAST_CORE = 8;
    private static final long MOST_BYTES = 1 << 23;
    private static final long MOST_DRAWS = 400_000;
    private static final int PILOT_DRAWS = 400;

    /** Under this rejection rate, the automatic choice is ESIP too. */
    private static final double EASY = 0.3;

    /**
     * A solver that will sample, beside the exact marginals.
     *
     * @param label its method and its cutset
     */
    record Forced(String label, Solver solver, Marginals exact) {}

    private SampledMarginals() {}

    /**
     * The trial; empty if the model is too large to solve exactly, or too simple to leave a core.
     *
     * @param visible how many variables, from the first, a user would see
     */
    static Optional<Trial> trial(String design, Model model, int visible, RandomGenerator random) {
        return force(model, random)
                .map(forced ->
                        compare(design + ", " + forced.label(), forced.solver().solve(), forced.exact(), visible));
    }

    /** Empty wherever the {@link #trial} is. */
    static Optional<Forced> force(Model model, RandomGenerator random) {
        Marginals exact;
        try {
            exact = solver(model)
                    .method(Method.EXACT)
                    .memory(MOST_BYTES)
                    .solve()
                    .marginals();
        } catch (LimitExceededException | ImpossibleDataException e) {
            return Optional.empty();
        }
        // Variables of many states make the tables of a wider cutset slow.
        boolean hasManyStates = model.network().variables().stream().anyMatch(variable -> variable.size() > 10);
        for (int cutset = hasManyStates ? 2 : random.nextInt(2, 6); cutset >= 2; cutset--) {
            if (solver(model).cutset(cutset).blocking().core() >= LEAST_CORE) {
                Method method = method(model, cutset);
                Solver sampler = solver(model)
                        .cutset(cutset)
                        .method(method)
                        .seed(random.nextLong())
                        .precision(0.01)
                        .timeLimit(Duration.ofMinutes(10))
                        .monitor(new DrawLimit(MOST_DRAWS));
                return Optional.of(new Forced(method.label() + "-" + cutset, sampler, exact));
            }
        }
        return Optional.empty();
    }

    private static Method method(Model model, int cutset) {
        Solution pilot = solver(model)
                .method(Method.ESIP)
                .cutset(cutset)
                .draws(PILOT_DRAWS)
                .solve();
        return ((Accuracy.Sampled) pilot.accuracy()).diagnostics().rejectionRate() < EASY ? Method.ESIP : Method.BLOCKS;
    }

    private static Trial compare(String design, Solution run, Marginals exact, int visible) {
        Accuracy.Sampled sampled = (Accuracy.Sampled) run.accuracy();
        List<Trial.Value> values = new ArrayList<>();
        for (int v = 0; v < visible; v++) {
            for (int state = 0; state < exact.network().variables().get(v).size(); state++) {
                values.add(Trial.Value.ofProbability(
                        run.marginals().probability(v, state),
                        sampled.standardErrors().probability(v, state),
                        exact.probability(v, state)));
            }
        }
        return new Trial(design, sampled.diagnostics(), values);
    }

    static Solver solver(Model model) {
        return Solver.of(model.network()).given(model.evidence()).threads(1);
    }
}
