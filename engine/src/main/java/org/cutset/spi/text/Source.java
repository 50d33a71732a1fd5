package org.cutset.spi.text;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.jspecify.annotations.Nullable;

/** A file that is being read, with the guesses made about it so far. Closing it reports them, a line each. */
public final class Source implements AutoCloseable {
    /**
     * What the user has said about a file, and who hears about it.
     *
     * @param locator where the file of a name really is
     * @param names how the user knows each setting
     * @param opened hears of the file before it is read
     */
    public record Settings(
            Optional<Charset> encoding,
            Consumer<String> notes,
            Consumer<String> warnings,
            Consumer<Path> opened,
            UnaryOperator<Path> locator,
            Function<Setting.Choice, String> names) {}

    /** Enough of a stream to tell its format and its encoding. */
    static final int START_BYTES = 1 << 20;

    private final Path path;
    private final Settings settings;
    private final Set<Guess> guesses = new LinkedHashSet<>();
    private final InputBytes rest;
    private final Decoding decoding;
    private InputFile file;
    private boolean isWhole;
    private int reported;
    private @Nullable String text;
    private @Nullable Json json;

    private Source(Path path, Settings settings) {
        settings.opened().accept(path);
        this.path = path;
        this.settings = settings;
        rest = InputBytes.open(InputFile.nameOf(path), locate(path), guesses::add);
        file = new InputFile(InputFile.nameOf(path), new byte[0]);
        decoding = new Decoding(file.name(), settings.encoding(), guesses::add);
    }

    /** Reads a file whole. The path {@code -} is standard input. */
    public static Source open(Path path, Settings settings) {
        Source source = openStream(path, settings);
        source.readWhole();
        return source;
    }

    /**
     * Opens a file that may be too large to hold. Only {@link #reader} and {@link #bytes} go past its start, and just
     * once.
     */
    public static Source openStream(Path path, Settings settings) {
        Source source = new Source(path, settings);
        source.readOn(START_BYTES);
        if (source.isWorkbook()) {
            source.readWhole();
        }
        return source;
    }

    private void readWhole() {
        if (!isWhole) {
            readOn((int) Math.max(0, Limits.FILE_BYTES - file.bytes().length) + 1);
        }
        if (!isWhole) {
            rest.close();
            throw InputFile.tooLarge(name());
        }
    }

    private void readOn(int most) {
        boolean goesOn = false;
        try {
            byte[] more = rest.readNBytes(most);
            isWhole = more.length < most;
            goesOn = !isWhole;
            // A file past the limit is refused, and copying it could exhaust the heap first.
            if (isWhole || file.bytes().length == 0) {
                byte[] all = Arrays.copyOf(file.bytes(), file.bytes().length + more.length);
                System.arraycopy(more, 0, all, file.bytes().length, more.length);
                file = new InputFile(name(), all);
            }
        } finally {
            if (!goesOn) {
                rest.close();
            }
        }
    }

    public Path path() {
        return path;
    }

    /** Where this file, or one that is named beside it, really is. */
    public Path locate(Path name) {
        return settings.locator().apply(name);
    }

    public InputFile file() {
        return file;
    }

    public String name() {
        return file.name();
    }

    /** The whole text. */
    public String text() {
        if (text == null) {
            readWhole();
            text = decoding.text(file);
        }
        return text;
    }

    /** The text from its start. */
    public Reader reader() {
        return isWhole ? new StringReader(text()) : decoding.reader(file, bytes());
    }

    /** The bytes from their start. */
    public InputStream bytes() {
        InputStream start = new ByteArrayInputStream(file.bytes());
        return isWhole ? start : new SequenceInputStream(start, rest);
    }

    /** The name of the encoding in which the text has been read; empty if it has not been. */
    public String encoding() {
        return decoding.encoding();
    }

    public Json json() {
        if (json == null) {
            json = Json.parse(name(), text());
        }
        return json;
    }

    /** Whether the file is a zip archive, as a workbook is, or an Excel file of the old kind. */
    public boolean isWorkbook() {
        return isWorkbook(file);
    }

    private static boolean isWorkbook(InputFile file) {
        return file.startsWith('P', 'K', 3, 4) || file.startsWith(0xd0, 0xcf, 0x11, 0xe0);
    }

    /** Whether a file that was read may have been a workbook. A pipe cannot be read again, so it may. */
    public static boolean mayBeWorkbook(Path path) {
        if (InputFile.isStandardInput(path) || !Files.isRegularFile(path)) {
            return true;
        }
        try (InputBytes start = InputBytes.open(path.toString(), path, _guess -> {})) {
            return isWorkbook(new InputFile(path.toString(), start.readNBytes(4)));
        }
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

    /** Notes a guess, with how the file could be written to override it. */
    public void guess(String guess, String override) {
        guess(guess, Remedy.of(override));
    }

    /** Notes a guess, with the setting that overrides it. */
    public void guess(String guess, Remedy override) {
        guesses.add(new Guess(guess, override, false));
    }

    /** As {@link #guess(String, String)}, for a doubt that even a quiet run must hear of. */
    public void warn(String doubt, String override) {
        warn(doubt, Remedy.of(override));
    }

    public void warn(String doubt, Remedy override) {
        guesses.add(new Guess(doubt, override, true));
    }

    /** Notes a guess or a doubt. */
    public void add(Guess guess) {
        guesses.add(guess);
    }

    /** A choice as the user knows it. */
    public String nameOf(Setting.Choice choice) {
        return settings.names().apply(choice);
    }

    /** Every guess and doubt so far, in order. */
    public List<Guess> guesses() {
        return List.copyOf(guesses);
    }

    @Override
    public void close() {
        rest.close();
        guesses.stream()
                .skip(reported)
                .forEach(guess -> (guess.isWarning() ? settings.warnings() : settings.notes())
                        .accept(name() + ": " + guess.describe(settings.names())));
        reported = guesses.size();
    }
}
