package org.cutset.cli.panel;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.cutset.InvalidInputException;
import org.cutset.cli.options.ReportCommand;
import org.cutset.cli.options.TableFlags;
import org.cutset.cli.terminal.ProgressMonitor;
import org.cutset.cli.terminal.Terminal;
import org.cutset.format.ReadOptions;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code impute} command. */
@Command(
        name = "impute",
        abbreviateSynopsis = true,
        description = "Genotype probabilities at every marker of a panel. -o also takes .vcf and .vcf.gz.",
        footer = "%nExample: cutset impute herdbook.csv --genotypes chip.bed -o dosages.csv -o imputed.vcf.gz")
public final class ImputeCommand extends ReportCommand {
    @Parameters(index = "0", paramLabel = "PEDIGREE", description = "A pedigree table.")
    Path file = Path.of("");

    @Option(
            names = "--genotypes",
            paramLabel = "FILE",
            required = true,
            description = "A PLINK .bed, a VCF, Illumina's final report or a table of counts; - is standard input.")
    Path genotypes = Path.of("");

    @Option(names = "--method", paramLabel = "NAME", description = "auto (default), exact or iterative-peeling.")
    String method = "auto";

    @Option(names = "--error-rate", paramLabel = "E", description = "The chance that a call is wrong (default 0.001).")
    double errorRate = 0.001;

    @Option(
            names = "--frequency",
            paramLabel = "F",
            description = "Of the counted allele in founders (default: estimated for each marker).")
    @Nullable
    Double frequency;

    @Option(
            names = "--holdout",
            paramLabel = "SHARE",
            description = "Hide this share of the typed individuals, and report how well they come back.")
    @Nullable
    Double holdout;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses who is held out (default 1).")
    long seed = 1;

    @Option(names = "--autosomes", paramLabel = "N", description = "Skip markers on chromosomes with higher numbers.")
    @Nullable
    Integer autosomes;

    /** Under spark-submit, the property holds its master. */
    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "Run on this Spark cluster, such as local[4] or spark://host:7077.")
    @Nullable
    String master = System.getProperty("spark.master");

    @Option(
            names = "--work-dir",
            paramLabel = "DIR",
            description = "For working files, 4 bytes a genotype; "
                    + "all machines of a cluster must see it (default: the temporary folder).")
    @Nullable
    Path workFolder;

    @Mixin
    TableFlags tables = new TableFlags();

    public ImputeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected List<String> ownSuffixes() {
        return List.of("vcf");
    }

    @Override
    protected Report answer() {
        Method chosen = Method.of(method);
        Optional<Cluster> cluster = Optional.ofNullable(master).map(this::connect);
        if (InputFile.isStandardInput(file) && InputFile.isStandardInput(genotypes)) {
            throw new InvalidInputException("the pedigree and --genotypes cannot both come from standard input");
        }
        ReadOptions options = tables.readOptions(terminal, output::protect);
        Pedigree pedigree;
        try (SpecFile table = SpecFile.open(file, options)) {
            boolean hasSheet = PedigreeFiles.hasChosenSheet(
                    table.source(), options, PedigreeFiles.namesWorkbook(genotypes.toString()));
            pedigree = readPedigree(table, hasSheet ? options : options.withSheet(""));
            options = hasSheet ? options.withSheet("") : options;
        }
        Set<String> shown = budget.query.isEmpty() ? Set.of() : Set.copyOf(budget.queried(pedigree.ids()));
        Imputer imputer = Imputer.of(pedigree, genotypes)
                .reading(options)
                .method(chosen)
                .errorRate(errorRate)
                .memory(budget.bytes())
                .threads(budget.threadCount())
                .progress(share -> terminal.progress(
                        ProgressMonitor.bar(share) + " " + Math.round(100 * share) + "% of the markers"));
        Optional.ofNullable(frequency).ifPresent(imputer::frequency);
        Optional.ofNullable(holdout).ifPresent(share -> imputer.holdout(share, seed));
        Optional.ofNullable(autosomes).ifPresent(imputer::autosomes);
        Optional.ofNullable(workFolder).ifPresent(imputer::workFolder);
        cluster.ifPresent(imputer::on);
        Duration read = stopwatch.lap();
        Imputation result = imputer.run();
        warn(result);
        return new PanelReport(result, pedigree.size(), id -> shown.isEmpty() || shown.contains(id), read);
    }

    private Pedigree readPedigree(SpecFile table, ReadOptions options) {
        FileReading reading = table.source().isJson()
                ? PedigreeFiles.inSpec(table, Optional.empty())
                : PedigreeFiles.alone(table.source(), options);
        return reading.accept(terminal::warn).pedigree();
    }

    private void warn(Imputation result) {
        result.skipped()
                .forEach((reason, names) -> terminal.warn(InputFile.nameOf(genotypes) + ": skipped " + names.size()
                        + (names.size() == 1 ? " marker " : " markers ") + reason + ": " + Spelling.list(names)));
        List<String> empty = result.quality().markers().stream()
                .filter(marker -> marker.calls() == 0)
                .map(PanelQuality.MarkerFigures::name)
                .toList();
        if (!empty.isEmpty()) {
            terminal.warn("no one is typed at these markers, so their dosages are just twice the frequency: "
                    + Spelling.list(empty));
        }
        Set<String> seen = new HashSet<>();
        List<String> repeated = result.markers().stream()
                .map(Snp::name)
                .filter(name -> !seen.add(name))
                .distinct()
                .toList();
        if (!repeated.isEmpty()) {
            terminal.warn("several markers have each of these names: " + Spelling.list(repeated));
        }
        List<PanelQuality.Parentage> contradicted = result.quality().contradicted();
        if (!contradicted.isEmpty()) {
            terminal.warn("the genotypes contradict these parents, who are used as given: "
                    + Spelling.list(contradicted.stream()
                            .map(pair -> pair.parent() + " as " + pair.role() + " of " + pair.id())
                            .toList()));
        }
        if (result.method() != Method.EXACT) {
            terminal.note("iterative peeling is an approximation with no bound on its error; "
                    + "--holdout measures the accuracy");
        }
    }

    private Cluster connect(String master) {
        return ServiceLoader.load(ClusterProvider.class)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("--master needs Spark, which this jar does not hold; "
                        + "use ./cutset in a checkout, or spark-submit with cutset-spark.jar"))
                .at(master, terminal::warn);
    }
}
