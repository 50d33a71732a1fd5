package org.cutset.jobs.compare;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.jobs.Request;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.model.LoadedModel;
import org.cutset.jobs.model.ModelFile;
import org.cutset.jobs.model.ModelLoader;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.FilterOptions;
import org.cutset.jobs.options.MarkerOptions;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.parameters.AtEstimates;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.ReportedVariables;
import org.cutset.jobs.traits.LoadedLoci;
import org.cutset.parameters.ParameterFit;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.pedigree.spi.markers.MarkerFiles;
import org.cutset.solve.Method;
import org.cutset.spi.format.NetworkSources;
import org.jspecify.annotations.Nullable;

/**
 * Each method's error against the exact answer or a long run, on any kind of model.
 *
 * @param reference a saved result to compare with instead
 * @param repeats how many seeds to average a sampler's figures over
 */
public record CompareRequest(
        @JsonUnwrapped ModelOptions input,
        @JsonUnwrapped QueryOptions query,
        @JsonUnwrapped ChainOptions chains,
        @JsonUnwrapped MarkerOptions markers,
        @Nullable List<String> methods,
        @Nullable Path reference,
        @Nullable Integer repeats)
        implements Request<Report> {
    private static final int MOST_REPEATS = 10_000;

    /** A model, and the estimates of any unknowns that it had. */
    private record FittedModel(ComparedModel model, Optional<ParameterFit> fit) {}

    @Override
    public Report run(Context context) {
        Stopwatch stopwatch = new Stopwatch();
        int runs = runs(context);
        FittedModel fitted = read(context);
        ComparedModel compared = fitted.model();
        if (!(compared instanceof ComparedSharing)) {
            markers.given().warnOfNoEffect(input.model() + " has no linked markers", context);
        }
        List<ComparedMethod> candidates = candidates(compared.usualMethods());
        // A bad name or option is refused before any work is done.
        candidates.forEach(candidate ->
                compared.prepare(candidate, sampler -> chains.apply(sampler, context, ChainOptions.USUAL_TIME)));
        Duration read = stopwatch.lap();
        Reference truth = reference == null
                ? ComputedReference.of(compared, chains, context)
                : SavedReference.read(reference, compared, context);
        Comparison comparison = new Comparison(compared, truth, chains, runs, context);
        Map<ComparedMethod, MethodScore> scores = comparison.score(candidates);
        List<String> remarks = comparison.remarks(scores);
        truth.warnings(context).forEach(context::warn);
        remarks.forEach(context::note);
        Report report = new ComparisonReport(
                truth,
                ReportedVariables.joined(List.of(truth.caveat(compared.quantities())), remarks),
                comparison.seeds(),
                scores,
                new Provenance("compare", false, read, Duration.ZERO, stopwatch.lap()));
        return AtEstimates.of(report, fitted.fit());
    }

    private int runs(Context context) {
        int runs = Objects.requireNonNullElse(repeats, 1);
        if (runs < 1 || runs > MOST_REPEATS) {
            throw new InvalidInputException(
                    context.option("repeats") + " must be from 1 to " + MOST_REPEATS + ", not " + runs);
        }
        return runs;
    }

    private List<ComparedMethod> candidates(List<String> usual) {
        OptionalInt cutset = chains.cutset() == null ? OptionalInt.empty() : OptionalInt.of(chains.cutset());
        return (methods == null || methods.isEmpty() ? usual : methods)
                .stream()
                        .map(String::strip)
                        .distinct()
                        .map(name -> ComparedMethod.of(name, cutset))
                        .toList();
    }

    private FittedModel read(Context context) {
        SpecFile file = input.open(context);
        NetworkSources.refuseUnreadable(file.source());
        if (file.hasAny("loci")) {
            input.refuseFindings(context);
            LoadedLoci loci =
                    LoadedLoci.read(file, input.tables(), query, new FilterOptions(null), chains, Method.AUTO, context);
            return new FittedModel(new ComparedValues(loci.model(), loci.shown()), loci.fit());
        }
        if (MarkerFiles.holdsMarkers(file) && input.disease(context).isEmpty()) {
            input.refuseFindings(context);
            return new FittedModel(
                    new ComparedSharing(
                            MarkerFiles.read(file, false, context::warn), markers, query, input.tables(), context),
                    Optional.empty());
        }
        ModelLoader loader = new ModelLoader(ModelFile.read(file, input, context), input, context);
        LoadedModel loaded = loader.load(
                candidates(ComparedMarginals.USUAL_METHODS).stream()
                        .allMatch(candidate -> PedigreeModels.allowsGametes(Method.of(candidate.method()))),
                false,
                chains);
        return new FittedModel(new ComparedMarginals(loaded, loaded.query(query, context)), loaded.fit());
    }
}
