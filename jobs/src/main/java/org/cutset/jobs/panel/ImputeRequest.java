package org.cutset.jobs.panel;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.nio.file.Path;
import java.time.Duration;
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
import org.cutset.jobs.herdbook.Filter;
import org.cutset.jobs.herdbook.Herdbook;
import org.cutset.jobs.options.FilterOptions;
import org.cutset.jobs.options.MethodOption;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.TableOptions;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.panel.Cluster;
import org.cutset.pedigree.panel.Imputation;
import org.cutset.pedigree.panel.Imputer;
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
        @JsonUnwrapped FilterOptions filter,
        boolean linked,
        @Nullable Path map,
        @Nullable String method,
        @Nullable Double errorRate,
        @Nullable Double frequency,
        @Nullable Double holdout,
        @Nullable Long seed,
        @Nullable Integer autosomes,
        @Nullable String master,
        @Nullable Path workDir)
        implements Request<PanelReport> {
    @Override
    public PanelReport run(Context context) {
        Stopwatch stopwatch = new Stopwatch();
        Method chosen = MethodOption.orAuto(method);
        if (map != null && !linked) {
            throw new InvalidInputException(context.option("map") + " needs " + context.option("linked"));
        }
        Optional<Cluster> cluster = Optional.ofNullable(master).map(address -> connect(address, context));
        if (map != null && InputFile.isStandardInput(map)) {
            throw new InvalidInputException(context.option("map") + " must be a file, and not standard input");
        }
        if (InputFile.isStandardInput(pedigree) && InputFile.isStandardInput(genotypes)) {
            throw new InvalidInputException(
                    "the pedigree and " + context.option("genotypes") + " cannot both come from standard input");
        }
        ReadOptions options = tables.toReadOptions(context);
        Pedigree relatives;
        Set<String> shown;
        try (SpecFile table = SpecFile.open(pedigree, options)) {
            boolean hasSheet = PedigreeFiles.hasChosenSheet(
                    table.source(), options, PedigreeFiles.namesWorkbook(genotypes.toString()));
            FileReading reading = readPedigree(table, hasSheet ? options : options.withSheet(""));
            relatives = reading.accept(context::warn).pedigree();
            noteUnused(table, relatives, context);
            List<String> queried = query.isEmpty() ? List.of() : query.queried(relatives.ids(), tables, context);
            shown = Set.copyOf(new Filter(new Herdbook(reading, context), filter).narrow(queried));
            options = hasSheet ? options.withSheet("") : options;
        }
        Imputer imputer = Imputer.of(relatives, genotypes)
                .reading(options)
                .method(chosen)
                .memory(context.memory())
                .threads(context.threads())
                .progress(share -> context.progress(share, Math.round(100 * share) + "% of the markers"));
        if (linked) {
            imputer.linked();
        }
        Optional.ofNullable(map).ifPresent(imputer::map);
        Optional.ofNullable(errorRate).ifPresent(imputer::errorRate);
        Optional.ofNullable(frequency).ifPresent(imputer::frequency);
        Optional.ofNullable(holdout).ifPresent(share -> imputer.holdout(share, Objects.requireNonNullElse(seed, 1L)));
        Optional.ofNullable(autosomes).ifPresent(imputer::autosomes);
        Optional.ofNullable(workDir).map(context::locate).ifPresent(imputer::workFolder);
        cluster.ifPresent(imputer::on);
        Duration read = stopwatch.lap();
        Imputation result = imputer.run();
        new PanelRemarks(result, InputFile.nameOf(genotypes), context).make(holdout != null);
        return new PanelReport(result, relatives.size(), id -> shown.isEmpty() || shown.contains(id), read);
    }

    private static FileReading readPedigree(SpecFile table, ReadOptions options) {
        return table.source().isJson()
                ? PedigreeFiles.inSpec(table, Optional.empty())
                : PedigreeFiles.alone(table.source(), options);
    }

    private static void noteUnused(SpecFile table, Pedigree relatives, Context context) {
        String name = table.source().name();
        if (table.hasAny("locus")) {
            context.note(name + ": only the spec's pedigree is used, and not its locus or observations");
        }
        if (!relatives.groups().isEmpty()) {
            context.note(name + ": founder groups are not used, so one frequency at each marker serves for "
                    + Spelling.list(relatives.groups()));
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
