package org.cutset.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.cli.options.CommandContext;
import org.cutset.cli.options.CommonFlags;
import org.cutset.cli.options.DesignFlags;
import org.cutset.cli.options.IdleSheet;
import org.cutset.cli.options.TableFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.simulate.Designs;
import org.cutset.jobs.simulate.SimulateRequest;
import org.cutset.jobs.simulate.SimulationReport;
import org.cutset.spi.output.SafeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code simulate} command. */
@Command(
        name = "simulate",
        description = "A simulated pedigree with data, its truth, and a spec that runs it.",
        footer = "cutset simulate kennel --seed 7 -o dogs.json")
public final class SimulateCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "DESIGN",
            description = "One of " + Designs.NAMES + ".",
            completionCandidates = DesignNames.class)
    String design = "";

    @Mixin
    DesignFlags choices = new DesignFlags();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "PATH",
            description = "The spec, whose tables go beside it, or a folder (default: DESIGN.json here).")
    Path target = Path.of("");

    @Option(names = "--force", description = "Replace files that are there.")
    boolean force;

    @Mixin
    TableFlags tables = new TableFlags();

    @Mixin
    CommonFlags common = new CommonFlags();

    private final Terminal terminal;

    public SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** What the shell offers for the design. */
    static final class DesignNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return List.of(Designs.NAMES.split(", ", -1)).iterator();
        }
    }

    @Override
    public void run() {
        terminal.setQuiet(common.quiet);
        boolean isFile = !Files.isDirectory(target) && target.toString().matches("(?i).*\\.(json|csv)");
        Path spec = isFile
                ? target.resolveSibling(String.valueOf(target.getFileName()).replaceFirst("\\.[^.]*$", ".json"))
                : target.resolve(design + ".json");
        String name = String.valueOf(spec.getFileName()).replaceFirst("\\.json$", "");
        List<Path> inputs = new ArrayList<>();
        SimulationReport dataset = new SimulateRequest(design, name, choices.toOptions(), tables.toOptions())
                .run(new CommandContext(terminal, inputs::add));
        IdleSheet.warn(inputs, terminal);
        if (!isFile) {
            SafeFile.makeFolder(target);
        }
        List<Path> files =
                dataset.files().keySet().stream().map(spec::resolveSibling).toList();
        for (Path file : files) {
            SafeFile.checkWritable(file);
            inputs.forEach(input -> SafeFile.checkDistinct(file, input));
            if (Files.exists(file) && !force) {
                throw new InvalidInputException(file + " exists; choose another name with -o, or give --force");
            }
        }
        dataset.files().forEach((own, content) -> SafeFile.write(spec.resolveSibling(own), content));
        files.forEach(terminal.helpWriter()::println);
        terminal.note("try: cutset "
                + dataset.command().replace("NAME", spec.toString().replaceFirst("\\.json$", "")));
    }
}
