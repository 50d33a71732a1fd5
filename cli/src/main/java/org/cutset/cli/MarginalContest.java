package org.cutset.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cutset.cli.compare.Contender;
import org.cutset.cli.compare.Contest;
import org.cutset.cli.compare.Trial;
import org.cutset.sampling.Sampling;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;

/** Compares the marginals of a network or a pedigree. */
record MarginalContest(Subject subject, List<String> query) implements Contest {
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
    public Supplier<Trial> enter(Contender contender, Consumer<Sampling<?>> effort) {
        Solver solver = Solver.of(subject.network())
                .given(subject.evidence())
                .query(query)
                .method(Method.of(contender.method()));
        contender.cutset().ifPresent(solver::cutset);
        effort.accept(solver);
        return () -> trial(subject.solving(solver::solve));
    }

    private Trial trial(Solution solution) {
        double[] values = Arrays.stream(subject.shown(query).positions())
                .boxed()
                .flatMapToDouble(v -> IntStream.range(
                                0, subject.network().variables().get(v).size())
                        .mapToDouble(state -> solution.marginals().probability(v, state)))
                .toArray();
        return new Trial(
                solution.method().label(),
                values,
                solution.accuracy() instanceof Accuracy.Exact,
                solution.accuracy() instanceof Accuracy.Sampled sampled
                        ? Optional.of(sampled.diagnostics())
                        : Optional.empty(),
                solution.compileTime().plus(solution.solveTime()));
    }
}
