package org.cutset.format;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cutset.Setting;

/** Choices about reading files, and where to report on it. Immutable. */
public final class ReadOptions {
    private static final ReadOptions DEFAULTS = new ReadOptions(new Choices());

    private final Choices choices;

    /** Changed only in a fresh copy, before any options hold it. */
    private static final class Choices {
        Map<String, String> columns = Map.of();
        List<String> unknownParents = List.of();
        List<String> missingValues = List.of();
        Optional<Charset> encoding = Optional.empty();
        Optional<String> sheet = Optional.empty();
        Consumer<String> notes = _note -> {};
        Optional<Consumer<String>> warnings = Optional.empty();
        Consumer<Path> opened = _path -> {};
        UnaryOperator<Path> locator = UnaryOperator.identity();
        Function<Setting.Choice, String> names = Setting.Choice::toString;
    }

    private ReadOptions(Choices choices) {
        this.choices = choices;
    }

    /** Everything is found out from the files, and nothing is reported. */
    public static ReadOptions defaults() {
        return DEFAULTS;
    }

    /**
     * Says which column plays which part, by its header or its number from 1, such as {@code id} to {@code Tag}. An
     * empty one means that none does.
     */
    public ReadOptions withColumns(Map<String, String> headerByRole) {
        return with(copy -> copy.columns = Map.copyOf(headerByRole));
    }

    /** Names more codes for an unknown parent. An empty one among them says that no others are to be guessed. */
    public ReadOptions withUnknownParents(List<String> codes) {
        return with(copy -> copy.unknownParents = List.copyOf(codes));
    }

    /** Names more codes for a missing record or call. An empty one among them says that no others are to be guessed. */
    public ReadOptions withMissingValues(List<String> codes) {
        return with(copy -> copy.missingValues = List.copyOf(codes));
    }

    /** Names the code page of text files that have no byte-order mark. */
    public ReadOptions withEncoding(Charset encoding) {
        return with(copy -> copy.encoding = Optional.of(encoding));
    }

    /** Chooses a workbook's sheet, by name or by number from 1. An empty name leaves the choice to the reader. */
    public ReadOptions withSheet(String nameOrNumber) {
        return with(copy -> copy.sheet = Optional.of(nameOrNumber).filter(name -> !name.isEmpty()));
    }

    /** Reports what was guessed, in one line for each guess. */
    public ReadOptions withNotes(Consumer<String> listener) {
        return with(copy -> copy.notes = listener);
    }

    /** Reports doubts that may make a result wrong. Without this listener, they go to that of the notes. */
    public ReadOptions withWarnings(Consumer<String> listener) {
        return with(copy -> copy.warnings = Optional.of(listener));
    }

    /** Reports each file before it is read, those that a spec refers to included. */
    public ReadOptions withOpenListener(Consumer<Path> listener) {
        return with(copy -> copy.opened = listener);
    }

    /** Says how notes and warnings name a setting that would override a guess; by default as the Java API does. */
    public ReadOptions withSettingNames(Function<Setting.Choice, String> names) {
        return with(copy -> copy.names = names);
    }

    /**
     * Says where the file of each name really is; by default at that path. It is asked about every file, also one that
     * a spec refers to or that may lie beside another, and about {@code -}. It can refuse a name by throwing, or give a
     * path at which nothing is. Messages still use the name.
     */
    public ReadOptions withLocator(UnaryOperator<Path> locator) {
        return with(copy -> copy.locator = locator);
    }

    /** See {@link #withLocator}. */
    public UnaryOperator<Path> locator() {
        return choices.locator;
    }

    /** See {@link #withSettingNames}. */
    public Function<Setting.Choice, String> settingNames() {
        return choices.names;
    }

    /** See {@link #withColumns}. */
    public Map<String, String> columns() {
        return choices.columns;
    }

    /** See {@link #withUnknownParents}. */
    public List<String> unknownParents() {
        return choices.unknownParents;
    }

    /** See {@link #withMissingValues}. */
    public List<String> missingValues() {
        return choices.missingValues;
    }

    /** See {@link #withEncoding}. */
    public Optional<Charset> encoding() {
        return choices.encoding;
    }

    /** See {@link #withSheet}. */
    public Optional<String> sheet() {
        return choices.sheet;
    }

    /** See {@link #withNotes}. */
    public Consumer<String> notes() {
        return choices.notes;
    }

    /** See {@link #withWarnings}. */
    public Consumer<String> warnings() {
        return choices.warnings.orElse(choices.notes);
    }

    /** See {@link #withOpenListener}. */
    public Consumer<Path> openListener() {
        return choices.opened;
    }

    private ReadOptions with(Consumer<Choices> change) {
        Choices copy = new Choices();
        copy.columns = choices.columns;
        copy.unknownParents = choices.unknownParents;
        copy.missingValues = choices.missingValues;
        copy.encoding = choices.encoding;
        copy.sheet = choices.sheet;
        copy.notes = choices.notes;
        copy.warnings = choices.warnings;
        copy.opened = choices.opened;
        copy.locator = choices.locator;
        copy.names = choices.names;
        change.accept(copy);
        return new ReadOptions(copy);
    }
}
