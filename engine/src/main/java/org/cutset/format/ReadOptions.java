package org.cutset.format;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Choices about reading files, and where to report on it. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(Map.of(), null, _note -> {}, _path -> {});

    private final Map<String, String> columns;
    private final @Nullable String sheet;
    private final Consumer<String> notes;
    private final Consumer<Path> opened;

    private ReadOptions(
            Map<String, String> columns, @Nullable String sheet, Consumer<String> notes, Consumer<Path> opened) {
        this.columns = Map.copyOf(columns);
        this.sheet = sheet;
        this.notes = notes;
        this.opened = opened;
    }

    /** Everything is found out from the files, and nothing is reported. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /** Says which header plays which part, such as {@code id} to {@code Tag}; an empty one means that none does. */
    public ReadOptions withColumns(Map<String, String> headerByRole) {
        return new ReadOptions(headerByRole, sheet, notes, opened);
    }

    /** Chooses a workbook's sheet, by name or by number from 1. */
    public ReadOptions withSheet(String nameOrNumber) {
        return new ReadOptions(columns, nameOrNumber, notes, opened);
    }

    /** Reports what was guessed, in one line for each file. */
    public ReadOptions withNotes(Consumer<String> listener) {
        return new ReadOptions(columns, sheet, listener, opened);
    }

    /** Reports each file before it is read, those that a spec refers to included. */
    public ReadOptions withOpenListener(Consumer<Path> listener) {
        return new ReadOptions(columns, sheet, notes, listener);
    }

    /** See {@link #withColumns}. */
    public Map<String, String> columns() {
        return columns;
    }

    /** See {@link #withSheet}. */
    public Optional<String> sheet() {
        return Optional.ofNullable(sheet);
    }

    /** See {@link #withNotes}. */
    public Consumer<String> notes() {
        return notes;
    }

    /** See {@link #withOpenListener}. */
    public Consumer<Path> openListener() {
        return opened;
    }
}
