package org.cutset.jobs.model;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.herdbook.Herdbook;
import org.cutset.jobs.herdbook.Shortlist;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.ShortlistOptions;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.SolutionReport;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Every marginal, and the log-likelihood of the data.
 *
 * @param predict the variable to predict in each case, whose column is hidden from the findings
 * @param keep the columns of the input to carry into the result
 * @param joint the variables whose joint distribution is wanted too
 * @param errors whether the CSV has columns of standard errors
 */
public record InferRequest(
        @JsonUnwrapped ModelOptions input,
        @JsonUnwrapped QueryOptions query,
        @JsonUnwrapped ChainOptions chains,
        @JsonUnwrapped ShortlistOptions shortlist,
        @Nullable String method,
        @Nullable Path cases,
        @Nullable String predict,
        @Nullable List<String> keep,
        @Nullable List<String> joint,
        @Nullable Boolean errors)
        implements ModelRequest<Report> {
    @Override
    public Report run(ModelFile file, Stopwatch stopwatch, Context context) {
        Method chosen = Method.of(Objects.requireNonNullElse(method, "auto"));
        LoadedModel loaded =
                new ModelLoader(file, input, context).load(PedigreeModels.allowsGametes(chosen), cases != null);
        List<String> together = together(loaded, chosen, context);
        Optional<Shortlist> list = shortlist(loaded, context);
        List<String> queried = loaded.query(query, context);
        List<String> names = list.map(own -> own.narrow(queried)).orElse(queried);
        if (cases != null) {
            return new CaseQuery(loaded, cases, keep, input.tables(), context)
                    .infer(chosen, names, predict, Objects.requireNonNullElse(errors, false), stopwatch);
        }
        CaseQuery.refuseWithoutCases("predict", predict != null, context);
        Duration read = stopwatch.lap();
        BiFunction<LoadedModel, List<String>, Solution> solver = (model, wanted) -> {
            Solution solution =
                    model.solving(model.solver(wanted, chains, context).method(chosen)::solve);
            Quality.warning(solution, context).ifPresent(context::warn);
            return solution;
        };
        Function<Solution, SolutionReport> report = solution -> new SolutionReport(
                list.map(own -> own.arrange(loaded.shown(names), solution.marginals()))
                        .orElseGet(() -> loaded.shown(names)),
                solution,
                read,
                Objects.requireNonNullElse(errors, false));
        return together.isEmpty()
                ? report.apply(solver.apply(loaded, names))
                : new JointQuery(loaded, together).solve(chosen, names, solver, report, context);
    }

    private Optional<Shortlist> shortlist(LoadedModel loaded, Context context) {
        List<String> kept = cases == null ? Objects.requireNonNullElse(keep, List.of()) : List.of();
        return loaded.pedigree().map(reading -> new Shortlist(new Herdbook(reading, context), shortlist, kept));
    }

    /** The variables of the joint distribution, if one is wanted and can be had. */
    private List<String> together(LoadedModel loaded, Method chosen, Context context) {
        List<String> names = loaded.variables("joint", joint, context);
        String option = context.option("joint");
        if (new HashSet<>(names).size() < names.size()) {
            throw new InvalidInputException(option + " names a variable twice");
        }
        if (!names.isEmpty() && cases != null) {
            throw new InvalidInputException("give " + option + " or " + context.option("cases") + ", not both");
        }
        // The baselines change one variable at a time, which a variable that copies others would never let them do.
        if (!names.isEmpty() && !PedigreeModels.allowsGametes(chosen)) {
            throw new InvalidInputException(option + " cannot go with " + context.option("method") + " " + method);
        }
        return names;
    }
}
