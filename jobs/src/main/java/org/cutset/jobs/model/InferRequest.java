package org.cutset.jobs.model;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.cutset.InvalidInputException;
import org.cutset.exact.JunctionTree;
import org.cutset.exact.Outcome;
import org.cutset.format.Networks;
import org.cutset.jobs.Context;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.report.CasesReport;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.SolutionReport;
import org.cutset.network.Evidence;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Every marginal, and the log-likelihood of the data.
 *
 * @param errors whether the CSV has columns of standard errors
 */
public record InferRequest(
        @JsonUnwrapped ModelOptions input,
        @JsonUnwrapped QueryOptions query,
        @JsonUnwrapped ChainOptions chains,
        @Nullable String method,
        @Nullable Path cases,
        @Nullable Boolean errors)
        implements ModelRequest<Report> {
    private static final int MOST_WARNINGS = 10;

    @Override
    public Report run(ModelFile file, Stopwatch stopwatch, Context context) {
        Method chosen = Method.of(Objects.requireNonNullElse(method, "auto"));
        LoadedModel loaded =
                new ModelLoader(file, input, context).load(PedigreeModels.allowsGametes(chosen), cases != null);
        List<String> names = loaded.query(query, context);
        if (cases != null) {
            if (chosen != Method.AUTO && chosen != Method.EXACT) {
                throw new InvalidInputException(context.option("cases") + " are solved exactly, so "
                        + context.option("method") + " " + method + " cannot go with it");
            }
            return solveCases(
                    loaded,
                    names,
                    Networks.readCases(cases, loaded.network(), input.tables().toReadOptions(context)),
                    stopwatch,
                    context);
        }
        Duration read = stopwatch.lap();
        Solution solution = loaded.solving(loaded.solver(names, chains, context).method(chosen)::solve);
        Quality.warning(solution, context).ifPresent(context::warn);
        return new SolutionReport(loaded.shown(names), solution, read, Objects.requireNonNullElse(errors, false));
    }

    private Report solveCases(
            LoadedModel loaded, List<String> query, List<Evidence> rows, Stopwatch stopwatch, Context context) {
        Duration read = stopwatch.lap();
        JunctionTree tree = loaded.solving(JunctionTree.compiler(loaded.network())
                .given(loaded.evidence())
                .query(query)
                .expecting(rows)
                .memory(context.memory())::compile);
        Duration compile = stopwatch.lap();
        List<Outcome> outcomes = tree.inferAll(rows, context.threads());
        int impossible = 0;
        for (int c = 0; c < outcomes.size(); c++) {
            if (outcomes.get(c) instanceof Outcome.Impossible refused && impossible++ < MOST_WARNINGS) {
                context.warn("case " + (c + 1) + ": " + refused.reason().getMessage());
            }
        }
        if (impossible > MOST_WARNINGS) {
            context.warn(impossible + " cases in all are impossible; the JSON result gives the reason for each");
        }
        return new CasesReport(
                loaded.shown(query),
                outcomes,
                new Provenance("exact", true, read, compile, stopwatch.lap()),
                Objects.requireNonNullElse(errors, false));
    }
}
