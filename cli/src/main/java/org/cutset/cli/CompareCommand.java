package org.cutset.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cutset.LimitExceededException;
import org.cutset.cli.options.Units;
import org.cutset.cli.report.ComparisonReport;
import org.cutset.cli.report.Provenance;
import org.cutset.cli.report.Quality;
import org.cutset.cli.report.Report;
import org.cutset.cli.report.Shown;
import org.cutset.cli.terminal.Terminal;
import org.cutset.cli.terminal.Watch;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.solve.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        abbreviateSynopsis = true,
        description = "Each method's error against the exact answer, or against a long run, with its time and its ESS.",
        footer = "%nExample: cutset compare kennel.json --methods iterative-peeling,esip-2,esip-7,blocks --draws 40000")
final class CompareCommand extends ModelCommand {
    /** A long run aims at this share of the contenders' standard error, and may take this many times as long. */
    private static final double LONG_PRECISION = 0.25;

    private static final int LONG_TIME = 3;

    @Mixin
    SamplingOptions sampling = new SamplingOptions();

    @Option(
            names = "--methods",
            paramLabel = "A,B",
            split = ",",
            description =
                    "The methods; esip-7 is esip at --cutset 7 (default: iterative-peeling,esip,blocks,scalar-gibbs).")
    List<String> methods = List.of("iterative-peeling", "esip", "blocks", "scalar-gibbs");

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report answer(Input input) {
        List<Contender> contenders = methods.stream()
                .map(String::strip)
                .distinct()
                .map(Contender::of)
                .toList();
        boolean gametes = contenders.stream().map(contender -> Method.of(contender.method())).toList().stream()
                .allMatch(SamplingOptions::allowsGametes);
        Subject subject = input.subject(gametes);
        List<String> query = subject.query(budget.query);
        List<Solver> solvers = contenders.stream()
                .map(contender -> solver(contender, subject, query))
                .toList();
        Duration read = stopwatch.lap();
        Solution reference = subject.solving(referenceSolver(subject, query)::solve);
        Quality.warning(reference).ifPresent(warning -> terminal.warn("the reference: " + warning));
        List<ComparisonReport.Row> rows = new ArrayList<>();
        for (int i = 0; i < solvers.size() && !terminal.interrupt().isRequested(); i++) {
            rows.add(run(contenders.get(i).name(), solvers.get(i), subject.shown(query), reference));
        }
        boolean exact = reference.accuracy() instanceof Accuracy.Exact;
        return new ComparisonReport(
                exact ? "exact" : "long run",
                caveat(reference),
                rows,
                new Provenance("compare", false, read, Duration.ZERO, stopwatch.lap()));
    }

    private Solver solver(Contender contender, Subject subject, List<String> query) {
        Solver solver = sampling.solver(subject, query, budget, terminal).method(Method.of(contender.method()));
        contender.cutset().ifPresent(solver::cutset);
        return solver;
    }

    /** Its seed differs, so that no contender shares its luck. */
    private Solver referenceSolver(Subject subject, List<String> query) {
        double precision = LONG_PRECISION * Objects.requireNonNullElse(sampling.precision, 0.005);
        Duration limit = Units.duration(Objects.requireNonNullElse(sampling.chains.timeLimit, "60s"))
                .multipliedBy(LONG_TIME);
        return Solver.of(subject.network())
                .given(subject.evidence())
                .query(query)
                .memory(budget.bytes())
                .threads(budget.threadCount())
                .seed(sampling.chains.seed + 1)
                .precision(precision)
                .timeLimit(limit)
                .monitor(new Watch(terminal, precision, Double.POSITIVE_INFINITY, limit.toMillis() / 1e3));
    }

    private ComparisonReport.Row run(String name, Solver solver, Shown shown, Solution reference) {
        try {
            Solution solution = solver.solve();
            DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
            for (int v : shown.positions()) {
                for (int state = 0; state < shown.network().variables().get(v).size(); state++) {
                    errors.accept(Math.abs(solution.marginals().probability(v, state)
                            - reference.marginals().probability(v, state)));
                }
            }
            return ComparisonReport.Row.of(
                    name,
                    errors,
                    solution.compileTime().plus(solution.solveTime()),
                    solution.accuracy() instanceof Accuracy.Sampled sampled
                            ? Optional.of(sampled.diagnostics())
                            : Optional.empty(),
                    solution.accuracy() instanceof Accuracy.Exact ? "exact" : "approximate");
        } catch (LimitExceededException e) {
            terminal.warn(name + ": " + e.getMessage());
            return new ComparisonReport.Row(name, Map.of(), "over a limit");
        }
    }

    private static String caveat(Solution reference) {
        if (reference.accuracy() instanceof Accuracy.Sampled sampled) {
            return String.format(
                    Locale.ROOT,
                    "There is no exact answer. Errors are differences from a long run of %s, whose own standard errors reach %.4f.",
                    reference.method().label(),
                    sampled.diagnostics().maxMcse());
        }
        return "Errors are differences from the exact probabilities.";
    }
}
