package org.cutset.jobs.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutset.jobs.model.LoadedModel;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;

/** Compares the marginals of a network or a pedigree. */
record ComparedMarginals(LoadedModel loaded, List<String> query) implements ComparedModel {
    static final List<String> USUAL_METHODS = List.of("iterative-peeling", "esip", "blocks", "scalar-gibbs");

    @Override
    public String quantities() {
        return "probabilities";
    }

    @Override
    public List<String> usualMethods() {
        return USUAL_METHODS;
    }

    @Override
    public Supplier<MethodResult> prepare(ComparedMethod candidate, Consumer<Sampling<?>> effort) {
        Solver solver = loaded.solver(query).method(Method.of(candidate.method()));
        candidate.cutset().ifPresent(solver::cutset);
        effort.accept(solver);
        return () -> result(loaded.solving(solver::solve));
    }

    private MethodResult result(Solution solution) {
        double[] values = Arrays.stream(loaded.shown(query).positions())
                .boxed()
                .flatMapToDouble(v -> IntStream.range(
                                0, loaded.network().variables().get(v).size())
                        .mapToDouble(state -> solution.marginals().probability(v, state)))
                .toArray();
        return new MethodResult(
                solution.method().label(),
                values,
                solution.accuracy() instanceof Accuracy.Exact,
                solution.accuracy() instanceof Accuracy.Sampled sampled
                        ? Optional.of(sampled.diagnostics())
                        : Optional.empty(),
                solution.compileTime().plus(solution.solveTime()));
    }
}
