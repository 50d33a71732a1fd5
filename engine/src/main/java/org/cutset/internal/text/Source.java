package org.cutset.internal.text;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A file that is being read, with the guesses made about it so far. Closing it reports them, a line each. */
public final class Source implements AutoCloseable {
    /**
     * What the user has said about a file, and who hears about it.
     *
     * @param opened hears of the file before it is read
     */
    public record Settings(
            Optional<Charset> encoding, Consumer<String> notes, Consumer<String> warnings, Consumer<Path> opened) {}

    private final InputFile file;
    private final Settings settings;
    private final Set<Guess> guesses = new LinkedHashSet<>();
    private int reported;
    private @Nullable String text;
    private @Nullable Json json;

    private Source(InputFile file, Settings settings) {
        this.file = file;
        this.settings = settings;
    }

    /** Reads a file whole. The path {@code -} is standard input. */
    public static Source open(Path path, Settings settings) {
        settings.opened().accept(path);
        return new Source(InputFile.read(path), settings);
    }

    public InputFile file() {
        return file;
    }

    public String name() {
        return file.name();
    }

    public String text() {
        if (text == null) {
            text = new Decoding(name(), settings.encoding(), guesses::add).text(file);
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

    /** Notes something that leaves the user nothing to choose. */
    public void guess(String guess) {
        guess(guess, "");
    }

    /** Notes a guess, with the option that overrides it. */
    public void guess(String guess, String override) {
        guesses.add(new Guess(guess, override, false));
    }

    /** As {@link #guess(String, String)}, for a doubt that even a quiet run must hear of. */
    public void warn(String doubt, String override) {
        guesses.add(new Guess(doubt, override, true));
    }

    /** Every guess and doubt so far, in order. */
    public List<Guess> guesses() {
        return List.copyOf(guesses);
    }

    @Override
    public void close() {
        guesses.stream()
                .skip(reported)
                .forEach(guess ->
                        (guess.isWarning() ? settings.warnings() : settings.notes()).accept(name() + ": " + guess));
        reported = guesses.size();
    }
}
