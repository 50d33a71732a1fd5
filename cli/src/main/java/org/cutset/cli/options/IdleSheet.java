package org.cutset.cli.options;

import java.nio.file.Path;
import java.util.List;
import org.cutset.cli.terminal.Terminal;
import org.cutset.spi.text.Source;

/** Warns of a sheet that was chosen in vain. Any input may be the workbook, so only the whole command can tell. */
public final class IdleSheet {
    static final String OPTION = "--sheet";

    private IdleSheet() {}

    /** Call it once the command has read all of these inputs. */
    public static void warn(List<Path> inputs, Terminal terminal) {
        boolean isGiven = terminal.arguments().stream().anyMatch(word -> word.split("=", 2)[0].equals(OPTION));
        if (!isGiven || inputs.stream().anyMatch(Source::mayBeWorkbook)) {
            return;
        }
        // For a network, the job has said so already.
        if (terminal.warnings().stream().noneMatch(warning -> warning.contains(OPTION))) {
            terminal.warn(OPTION + " has no effect, since no input is a workbook");
        }
    }
}
