package org.cutset.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.jobs.options.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a table. */
public final class TableFlags {
    @Option(
            names = "--columns",
            paramLabel = "PART=COLUMN",
            split = ",",
            description = "Which column is id, sire, dam, sex, family, group, mztwin, genotype, phenotype, class or "
                    + "proband, by its header or its number from 1, as in id=Tag,sire=3. Write dam= for no column.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--unknown",
            paramLabel = "A,B",
            description = "More codes for an unknown parent. With an empty --unknown=, no code is guessed.")
    List<String> unknown = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "A,B",
            description = "More codes for a missing value. With an empty --missing=, no code is guessed.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of text files, such as windows-1250.")
    @Nullable
    String encoding;

    @Option(
            names = IdleSheet.OPTION,
            paramLabel = "NAME",
            description = "The sheet of whichever input is a workbook, by name or number.")
    @Nullable
    String sheet;

    public TableOptions toOptions() {
        return new TableOptions(columns, codes(unknown), codes(missing), encoding, sheet);
    }

    /** Splits at commas here, since the parser would drop an empty code. */
    private static List<String> codes(List<String> arguments) {
        return arguments.stream()
                .flatMap(argument -> Arrays.stream(argument.split(",", -1)))
                .map(String::strip)
                .toList();
    }
}
