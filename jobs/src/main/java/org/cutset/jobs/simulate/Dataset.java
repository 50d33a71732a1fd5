package org.cutset.jobs.simulate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
        Map<String, String> labels = twinLabels(pedigree);
        List<String> header = new ArrayList<>(List.of("id", "sire", "dam", "sex"));
        if (!labels.isEmpty()) {
            header.add("mztwin");
        }
        header.addAll(more);
        return table(".csv", header, pedigree.size(), i -> {
            List<String> row = new ArrayList<>(List.of(
                    id.apply(i),
                    id.apply(pedigree.sireOf(i)),
                    id.apply(pedigree.damOf(i)),
                    pedigree.sex(i) == Sex.MALE ? "M" : pedigree.sex(i) == Sex.FEMALE ? "F" : ""));
            if (!labels.isEmpty()) {
                row.add(labels.getOrDefault(id.apply(i), ""));
            }
            row.addAll(cells.apply(i));
            return row;
        });
    }

    private static Map<String, String> twinLabels(Pedigree pedigree) {
        Map<String, String> labels = new HashMap<>();
        List<List<String>> sets = pedigree.identicalTwins();
        IntStream.range(0, sets.size()).forEach(set -> sets.get(set).forEach(id -> labels.put(id, "MZ" + (set + 1))));
        return labels;
    }

    void spec(Json.Fields fields) {
        bytes(".json", SafeFile.inUtf8(out -> Json.write(out, true, fields)));
    }
}
