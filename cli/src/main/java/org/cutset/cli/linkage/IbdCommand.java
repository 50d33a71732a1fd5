package org.cutset.cli.linkage;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.cli.options.ChainFlags;
import org.cutset.cli.options.MarkerFlags;
import org.cutset.cli.options.ReportCommand;
import org.cutset.cli.options.TableFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.report.Quality;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.linkage.IbdMethod;
import org.cutset.pedigree.linkage.IbdSolver;
import org.cutset.pedigree.linkage.Linkage;
import org.cutset.pedigree.linkage.Marker;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.pedigree.spi.markers.MarkerFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code ibd} command. */
@Command(
        name = "ibd",
        abbreviateSynopsis = true,
        description = "Multipoint identity by descent, or location scores.",
        footer = "%nExample: cutset ibd family.ped --lod --at 0,5,10 -o scores.csv")
public final class IbdCommand extends ReportCommand {
    private static final int MOST_WARNINGS = 20;

    @Parameters(
            index = "0",
            paramLabel = "SPEC",
            description = "Merlin's .ped, with its .dat, .map and .freq beside it; or a JSON spec.")
    Path file = Path.of("");

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (default), exact, rams, meiosis, random-walk or locus.")
    String method = "auto";

    @Option(
            names = "--lod",
            description = "Location scores under the .model, or the spec's locus; --precision is then 0.02 by default.")
    boolean lod;

    @Mixin
    MarkerFlags markers = new MarkerFlags();

    @Mixin
    ChainFlags chains = new ChainFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    public IbdCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected Report answer() {
        IbdMethod chosen = IbdMethod.of(method);
        if (lod && !budget.query.isEmpty()) {
            throw new InvalidInputException("--query chooses pairs, so it cannot go with --lod");
        }
        MarkerData data = MarkerFiles.read(
                SpecFile.open(file, tables.readOptions(terminal, output::protect)), lod, terminal::warn);
        IbdSolver solver = chains.apply(markers.solver(data, budget).method(chosen), budget, terminal, 60);
        Optional.ofNullable(chains.cutset).ifPresent(solver::cutset);
        boolean manyChromosomes =
                data.markers().stream().map(Marker::chromosome).distinct().count() > 1;
        Duration read = stopwatch.lap();
        return lod
                ? report(solver.scores(), Columns.ofScores(data.diseases().size() > 1, manyChromosomes), read, chosen)
                : report(solver.sharing(), Columns.ofPairs(manyChromosomes), read, chosen);
    }

    private <T> Report report(Linkage<T> linkage, Columns<T> columns, Duration read, IbdMethod chosen) {
        linkage.dropped().stream()
                .limit(MOST_WARNINGS)
                .forEach(conflict ->
                        terminal.warn("dropped at the marker '" + conflict.marker() + "': " + conflict.message()));
        if (linkage.dropped().size() > MOST_WARNINGS) {
            terminal.warn(linkage.dropped().size() + " conflicts in all were dropped; the JSON result lists them");
        }
        linkage.diagnostics()
                .flatMap(run -> Quality.warning(run, chosen == IbdMethod.AUTO ? "." : ", or try --method auto."))
                .ifPresent(terminal::warn);
        return new LinkageReport<>(linkage, columns, read);
    }
}
