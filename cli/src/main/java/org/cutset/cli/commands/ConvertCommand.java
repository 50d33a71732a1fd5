package org.cutset.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutset.cli.options.CommandContext;
import org.cutset.cli.options.CommonFlags;
import org.cutset.cli.options.IdleSheet;
import org.cutset.cli.options.ModelFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.format.Networks;
import org.cutset.jobs.model.ConvertRequest;
import org.cutset.network.Model;
import org.cutset.spi.format.NetworkSources;
import org.cutset.spi.output.SafeFile;
import org.cutset.spi.text.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code convert} command. */
@Command(
        name = "convert",
        description = "A network in another format, or a pedigree as a network.",
        footer = "cutset convert alarm.net alarm.bif")
public final class ConvertCommand implements Runnable {
    @Mixin
    ModelFlags model = new ModelFlags();

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A .json, .bif, .xmlbif, .net or .uai file, perhaps with .gz.")
    Path target = Path.of("");

    @Mixin
    CommonFlags common = new CommonFlags();

    private final Terminal terminal;

    public ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.setQuiet(common.quiet);
        Optional<Path> beside = NetworkSources.findingsBeside(target);
        SafeFile.checkWritable(target);
        List<Path> inputs = new ArrayList<>();
        Model read = new ConvertRequest(model.toOptions()).run(new CommandContext(terminal, inputs::add));
        IdleSheet.warn(inputs, terminal);
        inputs.forEach(input -> SafeFile.checkDistinct(target, input));
        if (beside.isPresent() && !read.evidence().findings().isEmpty()) {
            inputs.forEach(input -> SafeFile.checkDistinct(beside.get(), input));
        }
        Networks.write(read, target)
                .ifPresent(findings -> terminal.warn(
                        "this format holds no findings, so they are in " + findings + "; give that to --evidence"));
        if (InputFile.suffix(target.toString()).equals("uai")) {
            terminal.note("UAI has no names: variables and states are numbered from 0, in their order");
        }
    }
}
