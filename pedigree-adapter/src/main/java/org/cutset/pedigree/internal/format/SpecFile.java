package org.cutset.pedigree.internal.format;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Expected;
import org.cutset.internal.table.Rows;
import org.cutset.internal.table.TableReader;
import org.cutset.internal.text.Json;
import org.cutset.internal.text.Source;
import org.cutset.internal.text.Spelling;
import org.cutset.pedigree.internal.columns.Columns;

/** A JSON spec, with the means to read the tables that it holds or refers to. */
public record SpecFile(Source source, Path file, ReadOptions options) implements AutoCloseable {
    public static SpecFile open(Path file, ReadOptions options) {
        return new SpecFile(Sources.open(file, options), file, options);
    }

    public Json root() {
        return source.json();
    }

    /** Whether the file is a JSON object with any of these keys. */
    public boolean hasAny(String... keys) {
        return source.isJson()
                && root().isObject()
                && Arrays.stream(keys).anyMatch(key -> root().find(key).isPresent());
    }

    /** Opens a file whose path is relative to the spec. */
    public Source open(Json path) {
        try {
            // A spec written on Windows has backslashes.
            Path target = file.resolveSibling(path.text().replace('\\', '/'));
            return path.blame(() -> Sources.open(target, options));
        } catch (InvalidPathException e) {
            throw path.fault("'" + path.text() + "' is not a path: " + e.getReason());
        }
    }

    /**
     * Runs a reader on a table of individuals' data.
     *
     * @param headers the columns that the reader will look for, by which the header is recognized
     */
    public <T> T withData(Json table, Collection<String> headers, Function<DataTable, T> reader) {
        if (table.isArray()) {
            return reader.apply(new DataTable(Rows.of(table), source, options));
        }
        try (Source opened = open(table)) {
            Set<String> wanted = headers.stream().map(Cells::fold).collect(Collectors.toSet());
            Predicate<String> isWanted = header -> wanted.contains(Cells.fold(header));
            Rows rows = TableReader.read(
                    opened,
                    Expected.headers(
                                    Columns.expected(options.columns(), 1)
                                            .isHeader()
                                            .or(isWanted),
                                    1)
                            .preferring(isWanted),
                    Optional.empty());
            if (rows.header().isEmpty()) {
                throw new InvalidInputException(opened.name() + ": the table needs a header, with id and "
                        + Spelling.list(List.copyOf(headers)));
            }
            return reader.apply(new DataTable(rows, opened, options));
        }
    }

    /** Reports what was guessed. */
    @Override
    public void close() {
        source.close();
    }
}
