package org.cutset.jobs.traits;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.cutset.jobs.Context;
import org.cutset.jobs.Request;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.herdbook.Filter;
import org.cutset.jobs.herdbook.Herdbook;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.FilterOptions;
import org.cutset.jobs.options.MethodOption;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.TableOptions;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.TextTable;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.solve.Method;
import org.cutset.spi.text.Spelling;
import org.cutset.trait.MixedModel;
import org.cutset.trait.solve.Fit;
import org.cutset.trait.solve.GeneEvidence;
import org.cutset.trait.solve.MixedModelSampler;
import org.cutset.trait.spi.format.MixedReading;
import org.cutset.trait.spi.format.TraitSpec;
import org.jspecify.annotations.Nullable;

/**
 * A fit of the mixed inheritance model.
 *
 * @param errors whether the CSV has columns of standard errors
 * @param table which {@link MixedModelTable} the CSV holds, in lower case
 */
public record MimRequest(
        Path spec,
        @JsonUnwrapped TableOptions tables,
        @JsonUnwrapped QueryOptions query,
        @JsonUnwrapped FilterOptions filter,
        @JsonUnwrapped ChainOptions chains,
        @Nullable String method,
        @Nullable Path checkpoint,
        boolean errors,
        @Nullable String table)
        implements Request<MixedModelReport> {
    @Override
    public MixedModelReport run(Context context) {
        return prepare(context).get();
    }

    /** Reads and checks everything, and returns the long part of the work. */
    public Supplier<MixedModelReport> prepare(Context context) {
        Stopwatch stopwatch = new Stopwatch();
        Method chosen = MethodOption.orAuto(method);
        MixedModelTable rows = MixedModelTable.of(Objects.requireNonNullElse(table, "individuals"));
        MixedReading reading = read(spec, tables, context);
        MixedModel model = reading.model();
        Set<String> shown = Set.copyOf(new Filter(new Herdbook(reading.pedigree(), context), filter)
                .narrow(query.queried(model.pedigree().ids(), tables, context)));
        MixedModelSampler sampler =
                chains.apply(MixedModelSampler.of(model).method(chosen), context, Duration.ofMinutes(10));
        Optional.ofNullable(chains.cutset()).ifPresent(sampler::cutset);
        if (checkpoint != null) {
            sampler.checkpoint(context.locate(checkpoint));
            context.opened(checkpoint);
        }
        Duration read = stopwatch.lap();
        return () -> {
            Fit fit = sampler.fit();
            warn(fit, model, context);
            if (errors && rows == MixedModelTable.INDIVIDUALS && fit.evidence().isEmpty()) {
                context.warn(
                        context.option("errors") + " adds no column: without a major gene there are no probabilities, "
                                + "and the values have no Monte Carlo standard errors");
            }
            return new MixedModelReport(
                    model,
                    fit,
                    fit.individuals().stream()
                            .filter(merit -> shown.contains(merit.id()))
                            .toList(),
                    read,
                    errors,
                    rows);
        };
    }

    /** The model of a spec. */
    public static MixedReading read(Path spec, TableOptions tables, Context context) {
        return context.cached(MixedReading.class, List.of(spec, tables), () -> {
            try (SpecFile file = tables.open(spec, context)) {
                return new TraitSpec(file, context::warn).mixedModel();
            }
        });
    }

    private static void warn(Fit fit, MixedModel model, Context context) {
        if (!fit.confounded().isEmpty()) {
            context.warn("these fixed effects are confounded with others, and are held at 0: "
                    + Spelling.list(fit.confounded()));
        }
        fit.evidence()
                .filter(GeneEvidence::isSkewed)
                .ifPresent(evidence -> context.warn("'" + model.records().response() + "' is skewed ("
                        + TextTable.fixed(evidence.skewness(), 2)
                        + "). A major gene can cause that, but skew can also mimic one: fit a transformed trait too"));
        boolean isBaseline = fit.method() == Method.SIRE_BLOCKS || fit.method() == Method.SCALAR_GIBBS;
        Quality.warning(
                        fit.diagnostics(),
                        isBaseline ? ", or try " + context.option("method") + " auto." : ".",
                        context)
                .ifPresent(context::warn);
    }
}
