package org.cutset.internal.text;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file that is being read, with the guesses made about it so far. Closing it reports them, in one line. */
public final class Source implements AutoCloseable {
    private final InputFile file;
    private final Consumer<String> notes;
    private final Set<String> guesses = new LinkedHashSet<>();
    private @Nullable String text;
    private @Nullable Json json;

    public Source(InputFile file, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
    }

    public static Source open(Path path, Consumer<Path> opened, Consumer<String> notes) {
        opened.accept(path);
        return new Source(InputFile.read(path), notes);
    }

    public InputFile file() {
        return file;
    }

    public String name() {
        return file.name();
    }

    public String text() {
        if (text == null) {
            text = file.text(this::guess);
        }
        return text;
    }

    public Json json() {
        if (json == null) {
            json = Json.parse(name(), text());
        }
        return json;
    }

    /** Whether the file is a zip archive, as a workbook is, or an Excel file of the old kind. */
    public boolean isWorkbook() {
        return file.startsWith('P', 'K', 3, 4) || file.startsWith(0xd0, 0xcf, 0x11, 0xe0);
    }

    /** Whether the file is JSON, by its suffix or else its first character. */
    public boolean isJson() {
        return file.suffix().equals("json") || (!isWorkbook() && start().startsWith("{"));
    }

    /** The first of the text, without leading blanks. */
    public String start() {
        return text().substring(0, Math.min(text().length(), 4096)).stripLeading();
    }

    public void guess(String guess) {
        guesses.add(guess);
    }

    @Override
    public void close() {
        if (!guesses.isEmpty()) {
            notes.accept(name() + ": " + String.join("; ", guesses));
            guesses.clear();
        }
    }
}
