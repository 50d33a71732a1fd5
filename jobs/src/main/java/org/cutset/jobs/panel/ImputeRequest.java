package org.cutset.jobs.panel;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.jobs.Context;
import org.cutset.jobs.Request;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.TableOptions;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.panel.Cluster;
import org.cutset.pedigree.panel.Imputation;
import org.cutset.pedigree.panel.Imputer;
import org.cutset.pedigree.panel.PanelQuality;
import org.cutset.pedigree.panel.Snp;
import org.cutset.pedigree.spi.cluster.ClusterProvider;
import org.cutset.pedigree.spi.format.FileReading;
import org.cutset.pedigree.spi.format.PedigreeFiles;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.solve.Method;
import org.cutset.spi.text.InputFile;
import org.cutset.spi.text.Spelling;
import org.jspecify.annotations.Nullable;

/** Genotype probabilities at every marker of a panel. Close the report, to remove its working files. */
public record ImputeRequest(
        Path pedigree,
        Path genotypes,
        @JsonUnwrapped TableOptions tables,
        @JsonUnwrapped QueryOptions query,
        @Nullable String method,
        @Nullable Double errorRate,
        @Nullable Double frequency,
        @Nullable Double holdout,
        @Nullable Long seed,
        @Nullable Integer autosomes,
        @Nullable String master,
        @Nullable Path workDir)
        implements Request<Report> {
    @Override
    public Report run(Context context) {
        Stopwatch stopwatch = new Stopwatch();
        Method chosen = Method.of(Objects.requireNonNullElse(method, "auto"));
        Optional<Cluster> cluster = Optional.ofNullable(master).map(address -> connect(address, context));
        if (InputFile.isStandardInput(pedigree) && InputFile.isStandardInput(genotypes)) {
            throw new InvalidInputException(
                    "the pedigree and " + context.option("genotypes") + " cannot both come from standard input");
        }
        ReadOptions options = tables.toReadOptions(context);
        Pedigree relatives;
        try (SpecFile table = SpecFile.open(pedigree, options)) {
            boolean hasSheet = PedigreeFiles.hasChosenSheet(
                    table.source(), options, PedigreeFiles.namesWorkbook(genotypes.toString()));
            relatives = readPedigree(table, hasSheet ? options : options.withSheet(""), context);
            options = hasSheet ? options.withSheet("") : options;
        }
        Set<String> shown = query.isEmpty() ? Set.of() : Set.copyOf(query.queried(relatives.ids(), context));
        Imputer imputer = Imputer.of(relatives, genotypes)
                .reading(options)
                .method(chosen)
                .memory(context.memory())
                .threads(context.threads())
                .progress(share -> context.progress(share, Math.round(100 * share) + "% of the markers"));
        Optional.ofNullable(errorRate).ifPresent(imputer::errorRate);
        Optional.ofNullable(frequency).ifPresent(imputer::frequency);
        Optional.ofNullable(holdout).ifPresent(share -> imputer.holdout(share, Objects.requireNonNullElse(seed, 1L)));
        Optional.ofNullable(autosomes).ifPresent(imputer::autosomes);
        Optional.ofNullable(workDir).map(context::locate).ifPresent(imputer::workFolder);
        cluster.ifPresent(imputer::on);
        Duration read = stopwatch.lap();
        Imputation result = imputer.run();
        warn(result, context);
        return new PanelReport(result, relatives.size(), id -> shown.isEmpty() || shown.contains(id), read);
    }

    private static Pedigree readPedigree(SpecFile table, ReadOptions options, Context context) {
        FileReading reading = table.source().isJson()
                ? PedigreeFiles.inSpec(table, Optional.empty())
                : PedigreeFiles.alone(table.source(), options);
        return reading.accept(context::warn).pedigree();
    }

    private void warn(Imputation result, Context context) {
        result.skipped()
                .forEach((reason, names) -> context.warn(InputFile.nameOf(genotypes) + ": skipped " + names.size()
                        + (names.size() == 1 ? " marker " : " markers ") + reason + ": " + Spelling.list(names)));
        List<String> empty = result.quality().markers().stream()
                .filter(marker -> marker.calls() == 0)
                .map(PanelQuality.MarkerFigures::name)
                .toList();
        if (!empty.isEmpty()) {
            context.warn("no one is typed at these markers, so their dosages are just twice the frequency: "
                    + Spelling.list(empty));
        }
        Set<String> seen = new HashSet<>();
        List<String> repeated = result.markers().stream()
                .map(Snp::name)
                .filter(name -> !seen.add(name))
                .distinct()
                .toList();
        if (!repeated.isEmpty()) {
            context.warn("several markers have each of these names: " + Spelling.list(repeated));
        }
        List<PanelQuality.Parentage> contradicted = result.quality().contradicted();
        if (!contradicted.isEmpty()) {
            context.warn("the genotypes contradict these parents, who are used as given: "
                    + Spelling.list(contradicted.stream()
                            .map(pair -> pair.parent() + " as " + pair.role() + " of " + pair.id())
                            .toList()));
        }
        if (result.method() != Method.EXACT) {
            context.note("iterative peeling is an approximation with no bound on its error; "
                    + context.option("holdout") + " measures the accuracy");
        }
    }

    private static Cluster connect(String master, Context context) {
        return ServiceLoader.load(ClusterProvider.class)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        context.option("master") + " needs Spark, which this jar does not hold; "
                                + "use ./cutset in a checkout, or spark-submit with cutset-spark.jar"))
                .at(master, context::warn);
    }
}
