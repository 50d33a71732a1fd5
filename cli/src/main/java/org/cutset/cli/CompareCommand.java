package org.cutset.cli;

import java.util.List;
import org.cutset.cli.compare.ComparedModel;
import org.cutset.cli.compare.Comparison;
import org.cutset.cli.linkage.ComparedSharing;
import org.cutset.cli.options.ChainFlags;
import org.cutset.cli.options.MarkerFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.cli.traits.ComparedValues;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.pedigree.spi.inference.PedigreeModels;
import org.cutset.pedigree.spi.markers.MarkerFiles;
import org.cutset.solve.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "compare",
        abbreviateSynopsis = true,
        description = "Each method's error against the exact answer, or against a long run, with its time and its ESS.",
        footer = "%nExample: cutset compare kennel.json --methods iterative-peeling,esip-2,esip-7,blocks --draws 40000")
final class CompareCommand extends ModelCommand {
    @Mixin
    ChainFlags chains = new ChainFlags();

    @Option(
            names = "--methods",
            paramLabel = "A,B",
            split = ",",
            description = "The methods; esip-7 is esip at --cutset 7 (default: the main ones for the model).")
    List<String> methods = List.of();

    @Mixin
    MarkerFlags markers = new MarkerFlags();

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected Report answer() {
        SpecFile file = open();
        if (file.hasAny("loci")) {
            model.refuseFindings();
            return compare(ComparedValues.read(file, budget, terminal));
        }
        if (MarkerFiles.holdsMarkers(file) && model.locus().isEmpty()) {
            model.refuseFindings();
            return compare(new ComparedSharing(MarkerFiles.read(file, false, terminal::warn), markers, budget));
        }
        return answer(new Input(model, file, terminal));
    }

    @Override
    Report answer(Input input) {
        LoadedModel loaded = input.loaded(
                comparison().candidates(methods.isEmpty() ? ComparedMarginals.USUAL_METHODS : methods).stream()
                        .allMatch(candidate -> PedigreeModels.allowsGametes(Method.of(candidate.method()))));
        return compare(new ComparedMarginals(loaded, loaded.query(budget)));
    }

    private Report compare(ComparedModel compared) {
        return comparison().run(compared, methods, stopwatch);
    }

    private Comparison comparison() {
        return new Comparison(chains, budget, terminal);
    }
}
