package org.cutset.jobs.traits;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.cutset.jobs.Context;
import org.cutset.jobs.Request;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.FilterOptions;
import org.cutset.jobs.options.MethodOption;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.TableOptions;
import org.cutset.jobs.parameters.AtEstimates;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.solve.Method;
import org.cutset.trait.solve.Evaluator;
import org.cutset.trait.solve.Prediction;
import org.jspecify.annotations.Nullable;

/**
 * The best prediction of genotypic values under a finite locus model.
 *
 * @param errors whether the CSV has columns of standard errors
 */
public record EvaluateRequest(
        Path spec,
        @JsonUnwrapped TableOptions tables,
        @JsonUnwrapped QueryOptions query,
        @JsonUnwrapped FilterOptions filter,
        @JsonUnwrapped ChainOptions chains,
        @Nullable String method,
        boolean errors)
        implements Request<Report> {
    @Override
    public Report run(Context context) {
        Stopwatch stopwatch = new Stopwatch();
        Method chosen = MethodOption.orAuto(method);
        chains.warnOfIdle(chosen, context);
        LoadedLoci loaded = LoadedLoci.read(tables.open(spec, context), tables, query, filter, chains, chosen, context);
        Evaluator evaluator =
                chains.apply(Evaluator.of(loaded.model()).method(chosen), context, ChainOptions.USUAL_TIME);
        Optional.ofNullable(chains.cutset()).ifPresent(evaluator::cutset);
        Duration read = stopwatch.lap();
        Prediction prediction = evaluator.predict();
        String advice = chosen == Method.BLOCKS || chosen == Method.AUTO
                ? "."
                : ", or try " + context.option("method") + " blocks.";
        prediction
                .diagnostics()
                .flatMap(run -> Quality.warning(run, advice, context))
                .ifPresent(context::warn);
        if (!prediction.exact() && prediction.diagnostics().isEmpty()) {
            context.warn("iterative peeling is an approximation with no bound on its error; " + context.option("method")
                    + " auto is exact or states its error");
        }
        return AtEstimates.of(
                new PredictionReport(loaded.model().pedigree(), prediction, loaded.shown(), read, errors),
                loaded.fit());
    }
}
