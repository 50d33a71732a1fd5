package org.cutset.jobs.simulate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.spi.output.SafeFile;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;

/** The files of one simulation, which share a name and differ in their endings. */
final class Dataset {
    private final String name;
    private final Map<String, SafeFile.Content> files = new LinkedHashMap<>();

    /** Starts a set whose files are called by this name. */
    Dataset(String name) {
        this.name = name;
    }

    /** Each file's content by its name; the spec is last, so that it appears only when its tables have. */
    Map<String, SafeFile.Content> files() {
        return files;
    }

    /** Adds a table, and returns its file's name. */
    String table(String ending, List<String> header, int rows, IntFunction<List<String>> row) {
        bytes(ending, SafeFile.inUtf8(out -> {
            CsvOut csv = new CsvOut(out);
            csv.row(header);
            for (int i = 0; i < rows; i++) {
                csv.row(row.apply(i));
            }
        }));
        return name + ending;
    }

    void lines(String ending, int count, IntFunction<String> line) {
        bytes(ending, SafeFile.inUtf8(out -> {
            for (int i = 0; i < count; i++) {
                out.write(line.apply(i) + "\n");
            }
        }));
    }

    void bytes(String ending, SafeFile.Content content) {
        files.put(name + ending, content);
    }

    /** Adds the table of a pedigree, with some more columns. */
    String pedigree(Pedigree pedigree, List<String> more, IntFunction<List<String>> cells) {
        IntFunction<String> id = i -> i < 0 ? "0" : pedigree.ids().get(i);
        return table(
                ".csv",
                Stream.concat(Stream.of("id", "sire", "dam", "sex"), more.stream())
                        .toList(),
                pedigree.size(),
                i -> Stream.concat(
                                Stream.of(
                                        id.apply(i),
                                        id.apply(pedigree.sireOf(i)),
                                        id.apply(pedigree.damOf(i)),
                                        pedigree.sex(i) == Sex.MALE ? "M" : pedigree.sex(i) == Sex.FEMALE ? "F" : ""),
                                cells.apply(i).stream())
                        .toList());
    }

    void spec(Json.Fields fields) {
        bytes(".json", SafeFile.inUtf8(out -> Json.write(out, true, fields)));
    }
}
