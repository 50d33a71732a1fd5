package org.cutset.jobs.linkage;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.jobs.Request;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.MarkerOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.TableOptions;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.linkage.IbdMethod;
import org.cutset.pedigree.linkage.IbdSolver;
import org.cutset.pedigree.linkage.Linkage;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.spi.markers.MarkerFiles;
import org.cutset.solve.Method;
import org.jspecify.annotations.Nullable;

/**
 * Multipoint identity by descent, or location scores.
 *
 * @param errors whether the CSV has columns of standard errors
 */
public record IbdRequest(
        Path spec,
        @JsonUnwrapped TableOptions tables,
        @JsonUnwrapped QueryOptions query,
        @JsonUnwrapped ChainOptions chains,
        @JsonUnwrapped MarkerOptions markers,
        @Nullable String method,
        boolean lod,
        boolean errors)
        implements Request<Report> {
    private static final int MOST_WARNINGS = 20;

    @Override
    public Report run(Context context) {
        Stopwatch stopwatch = new Stopwatch();
        IbdMethod chosen = IbdMethod.of(Objects.requireNonNullElse(method, "auto"));
        if (lod && !query.isEmpty()) {
            throw new InvalidInputException(
                    context.option("query") + " chooses pairs, so it cannot go with " + context.option("lod"));
        }
        if (chosen == IbdMethod.EXACT) {
            chains.warnOfIdle(Method.EXACT, context);
        }
        MarkerData data = read(spec, tables, lod, context);
        IbdSolver solver = chains.apply(
                markers.solver(data, query, tables, context).method(chosen), context, ChainOptions.USUAL_TIME);
        Optional.ofNullable(chains.cutset()).ifPresent(solver::cutset);
        boolean manyChromosomes = MarkerOptions.hasManyChromosomes(data);
        Duration read = stopwatch.lap();
        return lod
                ? report(
                        solver.scores(),
                        LinkageColumns.ofScores(data.diseases().size() > 1, manyChromosomes),
                        read,
                        chosen,
                        context)
                : report(solver.sharing(), LinkageColumns.ofPairs(manyChromosomes), read, chosen, context);
    }

    /** The markers of a spec, or of Merlin's files, whose .model is needed for scores. */
    public static MarkerData read(Path spec, TableOptions tables, boolean scores, Context context) {
        return context.cached(
                MarkerData.class,
                List.of(spec, tables, scores),
                () -> MarkerFiles.read(tables.open(spec, context), scores, context::warn));
    }

    private <T> Report report(
            Linkage<T> linkage, LinkageColumns<T> columns, Duration read, IbdMethod chosen, Context context) {
        linkage.dropped().stream()
                .limit(MOST_WARNINGS)
                .forEach(conflict ->
                        context.warn("dropped at the marker '" + conflict.marker() + "': " + conflict.message()));
        if (linkage.dropped().size() > MOST_WARNINGS) {
            context.warn(linkage.dropped().size() + " conflicts in all were dropped; the JSON result lists them");
        }
        linkage.diagnostics()
                .flatMap(run -> Quality.warning(
                        run,
                        chosen == IbdMethod.AUTO ? "." : ", or try " + context.option("method") + " auto.",
                        context))
                .ifPresent(context::warn);
        if (errors && linkage.diagnostics().isPresent() && columns.estimates().size() > 1) {
            context.warn(
                    "the sampler has standard errors for the kinship alone, so se(p0), se(p1) and se(p2) are empty");
        }
        return new LinkageReport<>(linkage, columns, read, errors);
    }
}
