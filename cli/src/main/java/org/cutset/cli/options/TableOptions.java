package org.cutset.cli.options;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.cutset.cli.terminal.Terminal;
import org.cutset.format.ReadOptions;
import org.cutset.internal.text.CodePages;
import org.cutset.internal.text.Faults;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a table. */
public final class TableOptions {
    @Option(
            names = "--columns",
            paramLabel = "PART=COLUMN",
            split = ",",
            description =
                    "Which column is id, sire, dam, sex, family, group, genotype or phenotype, by its header or its number from 1; PART= for none.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text files, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook, by name or number.")
    @Nullable
    String sheet;

    /** These options, with notes on the terminal, and each file that is opened told to a listener. */
    public ReadOptions readOptions(Terminal terminal, Consumer<Path> opened) {
        ReadOptions options = ReadOptions.defaults()
                .withColumns(columns)
                .withNotes(terminal::note)
                .withWarnings(terminal::warn)
                .withSheet(Objects.requireNonNullElse(sheet, ""))
                .withOpenListener(opened);
        return encoding == null
                ? options
                : options.withEncoding(
                        Faults.in("--encoding", () -> CodePages.named(Objects.requireNonNull(encoding))));
    }
}
