package org.cutset.cli;

import java.util.List;
import org.cutset.cli.compare.Comparison;
import org.cutset.cli.compare.Contest;
import org.cutset.cli.linkage.MarkerOptions;
import org.cutset.cli.linkage.SharingContest;
import org.cutset.cli.options.ChainOptions;
import org.cutset.cli.report.Report;
import org.cutset.cli.terminal.Terminal;
import org.cutset.cli.traits.ValueContest;
import org.cutset.pedigree.internal.format.SpecFile;
import org.cutset.pedigree.internal.markers.MarkerFiles;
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
    ChainOptions chains = new ChainOptions();

    @Option(
            names = "--methods",
            paramLabel = "A,B",
            split = ",",
            description = "The methods; esip-7 is esip at --cutset 7 (default: the main ones for the model).")
    List<String> methods = List.of();

    @Mixin
    MarkerOptions markers = new MarkerOptions();

    CompareCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected Report answer() {
        SpecFile file = open();
        if (file.hasAny("loci")) {
            model.refuseFindings();
            return compare(ValueContest.read(file, budget, terminal));
        }
        if (MarkerFiles.holdsMarkers(file) && model.locus().isEmpty()) {
            model.refuseFindings();
            return compare(new SharingContest(MarkerFiles.read(file, false, terminal::warn), markers, budget));
        }
        return answer(new Input(model, file, terminal));
    }

    @Override
    Report answer(Input input) {
        Subject subject = input.subject(
                comparison().contenders(methods.isEmpty() ? MarginalContest.USUAL_METHODS : methods).stream()
                        .allMatch(contender -> Solvers.allowsGametes(Method.of(contender.method()))));
        return compare(new MarginalContest(subject, subject.query(budget)));
    }

    private Report compare(Contest contest) {
        return comparison().run(contest, methods, stopwatch);
    }

    private Comparison comparison() {
        return new Comparison(chains, budget, terminal);
    }
}
