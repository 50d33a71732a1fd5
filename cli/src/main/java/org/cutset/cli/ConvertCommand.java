package org.cutset.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutset.cli.options.CommonFlags;
import org.cutset.cli.options.ModelFlags;
import org.cutset.cli.terminal.Terminal;
import org.cutset.format.Networks;
import org.cutset.internal.format.NetworkFiles;
import org.cutset.internal.format.NetworkFormat;
import org.cutset.network.Model;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.spi.output.SafeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "convert",
        abbreviateSynopsis = true,
        description = "A network in another format; a pedigree spec as a network.",
        footer = "%nExample: cutset convert alarm.net alarm.bif")
final class ConvertCommand implements Runnable {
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

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void run() {
        terminal.setQuiet(common.quiet);
        NetworkFormat format = NetworkFiles.formatOf(target);
        SafeFile.checkWritable(target);
        List<Path> inputs = new ArrayList<>();
        Model read = new Input(
                        model, SpecFile.open(model.file, model.tables.readOptions(terminal, inputs::add)), terminal)
                .loaded(false)
                .model();
        inputs.forEach(input -> SafeFile.checkDistinct(target, input));
        if (format != NetworkFormat.JSON && !read.evidence().findings().isEmpty()) {
            inputs.forEach(input -> SafeFile.checkDistinct(NetworkFiles.evidenceFile(target), input));
        }
        Networks.write(read, target)
                .ifPresent(findings -> terminal.warn(
                        "this format holds no findings, so they are in " + findings + "; give that to --evidence"));
        if (format == NetworkFormat.UAI) {
            terminal.note("UAI has no names: variables and states are numbered from 0, in their order");
        }
    }
}
