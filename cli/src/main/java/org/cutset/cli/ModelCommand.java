package org.cutset.cli;

import org.cutset.cli.options.ModelFlags;
import org.cutset.cli.options.ReportCommand;
import org.cutset.cli.terminal.Terminal;
import org.cutset.jobs.report.Report;
import org.cutset.pedigree.spi.format.SpecFile;
import picocli.CommandLine.Mixin;

/** A command that reads a network or a pedigree. */
abstract class ModelCommand extends ReportCommand {
    @Mixin
    ModelFlags model = new ModelFlags();

    ModelCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    protected Report answer() {
        return answer(new Input(model, open(), terminal));
    }

    final SpecFile open() {
        return SpecFile.open(model.file, model.tables.readOptions(terminal, output::protect));
    }

    abstract Report answer(Input input);
}
