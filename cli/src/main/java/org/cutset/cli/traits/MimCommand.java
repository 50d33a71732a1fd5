package org.cutset.cli.traits;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.cutset.cli.options.ChainFlags;
import org.cutset.cli.options.ReportCommand;
import org.cutset.cli.options.TableFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.page.PageModel;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.TextTable;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.solve.Method;
import org.cutset.spi.text.Spelling;
import org.cutset.trait.MixedModel;
import org.cutset.trait.solve.Fit;
import org.cutset.trait.solve.GeneEvidence;
import org.cutset.trait.solve.MixedModelSampler;
import org.cutset.trait.spi.format.TraitSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code mim} command. */
@Command(
        name = "mim",
        abbreviateSynopsis = true,
        description = "The mixed inheritance model: a major gene, polygenes and their parameters.",
        footer = "%nWithout --draws it runs until each main parameter has an ESS of 400 and an R-hat under 1.01; "
                + "--precision applies only if given.%n%nExample: cutset mim milk.json -o fit.json --trace draws")
public final class MimCommand extends ReportCommand {
    @Parameters(index = "0", paramLabel = "SPEC", description = "A JSON spec with a pedigree, records and a trait.")
    Path file = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (default), direct or blocks; or a baseline: sire-blocks, scalar-gibbs.")
    String method = "auto";

    @Option(names = "--trace", paramLabel = "DIR", description = "Write each chain's draws there, as a Stan CSV file.")
    @Nullable
    Path trace;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "Save the run there as it goes, and go on from it if it exists.")
    @Nullable
    Path checkpoint;

    @Mixin
    ChainFlags chains = new ChainFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    public MimCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected Report answer() {
        Method chosen = Method.of(method);
        Optional<StanFiles> draws = Optional.ofNullable(trace).map(StanFiles::new);
        MixedModel model;
        try (SpecFile spec = SpecFile.open(file, tables.readOptions(terminal, input -> {
            output.protect(input);
            draws.ifPresent(files -> files.protect(input));
        }))) {
            model = new TraitSpec(spec, terminal::warn).mixedModel();
        }
        drawn = PageModel.pedigree(model.pedigree(), model.genotypes());
        Set<String> shown = Set.copyOf(budget.queried(model.pedigree().ids()));
        MixedModelSampler sampler = chains.apply(MixedModelSampler.of(model).method(chosen), budget, terminal, 600);
        Optional.ofNullable(chains.cutset).ifPresent(sampler::cutset);
        Optional.ofNullable(checkpoint).ifPresent(sampler::checkpoint);
        Optional.ofNullable(checkpoint).ifPresent(output::protect);
        draws.ifPresent(StanFiles::makeFolder);
        Duration read = stopwatch.lap();
        Fit fit = sampler.fit();
        warn(fit, model);
        draws.ifPresent(files -> output.alsoWrite(() -> files.write(fit)));
        return new FitReport(
                model,
                fit,
                fit.individuals().stream()
                        .filter(merit -> shown.contains(merit.id()))
                        .toList(),
                read);
    }

    private void warn(Fit fit, MixedModel model) {
        if (!fit.confounded().isEmpty()) {
            terminal.warn("these fixed effects are confounded with others, and are held at 0: "
                    + Spelling.list(fit.confounded()));
        }
        fit.evidence()
                .filter(GeneEvidence::isSkewed)
                .ifPresent(evidence -> terminal.warn("'" + model.records().response() + "' is skewed ("
                        + TextTable.fixed(evidence.skewness(), 2)
                        + "). A major gene can cause that, but skew can also mimic one: fit a transformed trait too"));
        boolean isBaseline = fit.method() == Method.SIRE_BLOCKS || fit.method() == Method.SCALAR_GIBBS;
        Quality.warning(fit.diagnostics(), isBaseline ? ", or try --method auto." : ".")
                .ifPresent(terminal::warn);
    }
}
