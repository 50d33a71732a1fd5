package org.cutset.pedigree.spi.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.internal.files.Sources;
import org.cutset.spi.table.Expected;
import org.cutset.spi.table.Rows;
import org.cutset.spi.text.Json;
import org.cutset.spi.text.Source;

/** A JSON spec, with the means to read the tables that it holds or refers to. */
public final class SpecFile implements AutoCloseable {
    private final Source source;
    private final ReadOptions options;
    private final Optional<Source> otherPedigree;
    private boolean pedigreeHasSheet;

    public SpecFile(Source source, ReadOptions options) {
        this(source, options, Optional.empty());
    }

    private SpecFile(Source source, ReadOptions options, Optional<Source> otherPedigree) {
        this.source = source;
        this.options = options;
        this.otherPedigree = otherPedigree;
    }

    /**
     * The same spec with this table in the place of its pedigree. Of the spec's options for that, only the codes of
     * unknown parents and missing values serve.
     */
    public SpecFile withPedigree(Source table) {
        return new SpecFile(source, options, Optional.of(table));
    }

    /** The spec as it was written, if another table stands in for its pedigree. */
    Optional<SpecFile> original() {
        return otherPedigree.map(_other -> new SpecFile(source, options));
    }

    public static SpecFile open(Path file, ReadOptions options) {
        return new SpecFile(Sources.open(file, options), options);
    }

    /** Begins on another thread the set-up that the first {@link #bind} would otherwise wait some 80 ms for. */
    public static void expectBinding() {
        Thread thread = new Thread(() -> SpecBinding.warmUp(), "cutset-binding");
        thread.setDaemon(true);
        thread.start();
    }

    public Source source() {
        return source;
    }

    public Path file() {
        return source.path();
    }

    public ReadOptions options() {
        return options;
    }

    public Json root() {
        return source.json();
    }

    /** The spec as a record whose components are its keys. Those that are not required are {@link Optional}. */
    public <T extends Record> T bind(Class<T> type) {
        return SpecBinding.bind(source, type);
    }

    /** Whether the file is a JSON object with any of these keys. */
    public boolean hasAny(String... keys) {
        return source.isJson()
                && root().isObject()
                && Arrays.stream(keys).anyMatch(key -> root().find(key).isPresent());
    }

    /**
     * Opens the pedigree. The user's choice of a sheet is the pedigree's, unless it only suits another of the spec's
     * workbooks.
     */
    SpecTable pedigree() {
        Json value = root().get("pedigree");
        SpecTable table = otherPedigree
                .map(other -> new SpecTable(Optional.empty(), other, SpecTable.withCodes(options, value), Map.of()))
                .orElseGet(() -> SpecTable.open(this, value, options));
        if (otherPedigree.isEmpty() && SpecTable.choosesSheet(value)) {
            return table;
        }
        boolean hasOtherWorkbook = root().fields().stream()
                .filter(field -> !field.equals(value))
                .flatMap(field -> SpecTable.listed(field).stream())
                .anyMatch(SpecTable::needsSheet);
        pedigreeHasSheet = PedigreeFiles.hasChosenSheet(table.source(), options, hasOtherWorkbook);
        return pedigreeHasSheet ? table : table.withoutSheet();
    }

    /** Opens a table other than the pedigree, which must have been opened. */
    SpecTable table(Json value) {
        return SpecTable.open(this, value, pedigreeHasSheet ? options.withSheet("") : options);
    }

    /**
     * Runs a reader on a table of individuals' data.
     *
     * @param headers the columns that the reader will look for, by which the header is recognized
     * @param notIds those of them that cannot hold the IDs
     */
    public <T> T withData(
            Json value, Pedigree pedigree, List<String> headers, List<String> notIds, Function<DataTable, T> reader) {
        try (SpecTable table = table(value)) {
            return reader.apply(DataTable.read(table, pedigree, headers, notIds));
        }
    }

    /** Runs a reader on a table that is not about individuals. Only the spec can choose its sheet. */
    public <T> T withRows(Json value, Expected expected, BiFunction<Rows, Source, T> reader) {
        try (SpecTable table = SpecTable.open(this, value, options.withSheet(""))) {
            return reader.apply(table.rows(expected), table.source());
        }
    }

    /** Reports what was guessed. */
    @Override
    public void close() {
        source.close();
    }
}
