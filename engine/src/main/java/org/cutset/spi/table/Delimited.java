package org.cutset.spi.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutset.CutsetException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.spi.text.Limits;
import org.cutset.spi.text.Source;
import org.cutset.spi.threads.Cancellation;
import org.jspecify.annotations.Nullable;

/** Splits delimited text into lines of cells. This is the one place that works out a separator. */
final class Delimited {
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');
    private static final int SAMPLED_CHARACTERS = 1 << 19;
    /** What a known name in the header is worth, which is more than any number of regular lines. */
    private static final int KNOWN_NAME = 1000;

    private static final int LONGEST_CELL = 16_000_000;
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=([^\"#\r\n])\"?[;,\t]*(?=[\r\n])", Pattern.CASE_INSENSITIVE);

    private final String name;
    private final char delimiter;
    private final TableText text;
    private final LineCollector collector;
    private final Iterator<Line> records;
    private @Nullable Line last;

    /** The text is read from the reader, of which this start has been taken already. */
    private Delimited(String name, String start, Reader rest, char delimiter) {
        this.name = name;
        this.delimiter = delimiter;
        text = new TableText(start, rest, delimiter == ' ');
        collector = new LineCollector(delimiter);
        records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .ignoreDifferentFieldCount(true)
                .skipEmptyLines(true)
                .commentStrategy(CommentStrategy.READ)
                .maxBufferSize(LONGEST_CELL + (1 << 14))
                .build(collector, text)
                .iterator();
    }

    static Delimited open(Source source, Expected expected) {
        Reader reader = source.reader();
        String start = start(reader);
        Matcher declared = DECLARATION.matcher(start);
        if (declared.lookingAt()) {
            return new Delimited(
                    source.name(),
                    start.substring(declared.end()),
                    reader,
                    declared.group(1).charAt(0));
        }
        Delimited text = new Delimited(source.name(), start, reader, choose(start, expected));
        if (text.delimiter != ',') {
            source.guess("cells separated by " + text.separators(), "a first line such as sep=,");
        }
        return text;
    }

    String separators() {
        return switch (delimiter) {
            case '\t' -> "tabs";
            case ';' -> "semicolons";
            case ',' -> "commas";
            case '|' -> "bars";
            case ' ' -> "spaces";
            default -> "'" + delimiter + "'";
        };
    }

    /** Whether an empty cell leaves no trace, so that a short row cannot be trusted. */
    boolean hidesEmptyCells() {
        return delimiter == ' ';
    }

    /** The next lines: so many besides comments, or fewer if they pass so many characters, or if the text ends. */
    List<Line> take(int most, long characters) {
        List<Line> lines = split(most, characters);
        if (collector.strayQuoteLine() > 0) {
            throw new InvalidInputException(name + ", line " + collector.strayQuoteLine()
                    + ": a quotation mark here and one in a later row make one cell of the rows between; remove them");
        }
        last = lines.isEmpty() ? last : lines.get(lines.size() - 1);
        if (!hasMore()
                && last != null
                && text.lastVisible() != '"'
                && last.cell(last.width() - 1).lines().count() > 1) {
            throw new InvalidInputException(name + ", line " + last.number() + ": a quotation mark is never closed");
        }
        return lines;
    }

    boolean hasMore() {
        try {
            return records.hasNext();
        } catch (CsvParseException e) {
            Cancellation.check();
            // The library wraps whatever is thrown while it reads.
            if (e.getCause() instanceof OutOfMemoryError error) {
                throw error;
            }
            throw e.getCause() instanceof CutsetException own
                    ? own
                    : new LimitExceededException(name
                            + ": a cell is over the limit of 16 million characters; is a quotation mark never closed?");
        }
    }

    private List<Line> split(int most, long characters) {
        List<Line> lines = new ArrayList<>();
        long length = 0;
        for (int count = 0; count < most && length < characters && hasMore(); ) {
            Cancellation.check();
            Line line = records.next();
            if (!line.equals(LineCollector.SPACES)) {
                lines.add(line);
                Limits.checkRows(lines.size(), name);
                length += line.length();
                count += line.comment() ? 0 : 1;
            }
        }
        return lines;
    }

    private static String start(Reader reader) {
        StringBuilder start = new StringBuilder();
        char[] buffer = new char[1 << 13];
        try {
            for (int count = 0; count >= 0 && start.length() < SAMPLED_CHARACTERS; ) {
                count = reader.read(buffer);
                start.append(buffer, 0, Math.max(0, count));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return start.toString();
    }

    /** The delimiter that shows the most known headers; failing that, the most lines of one width. */
    private static char choose(String start, Expected expected) {
        String sample = start.lines().limit(2L * HeaderSearch.SEARCHED_LINES).collect(Collectors.joining("\n"));
        char best = ',';
        long bestScore = 0;
        for (char candidate : DELIMITERS) {
            // Spaces come last. They cannot outbid a real delimiter under which two names are known.
            long score = candidate == ' ' && bestScore >= 2 * KNOWN_NAME ? 0 : score(sample, candidate, expected);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static long score(String sample, char candidate, Expected expected) {
        if (candidate != ',' && candidate != ' ' && sample.indexOf(candidate) < 0) {
            return 0;
        }
        List<Line> lines = new Delimited("", sample, Reader.nullReader(), candidate)
                .split(HeaderSearch.SEARCHED_LINES, Long.MAX_VALUE);
        HeaderSearch search = new HeaderSearch(lines, expected, candidate == ' ');
        int header = search.byNames();
        if (header >= 0 && lines.get(header).width() == 1) {
            // One column: whatever the delimiter, it shows the same header.
            return candidate == ',' ? KNOWN_NAME : 0;
        }
        long regular = lines.stream()
                .skip(Math.max(0, header))
                .filter(line -> !line.comment() && line.width() > 1)
                .collect(Collectors.groupingBy(Line::width, Collectors.counting()))
                .values()
                .stream()
                .max(Long::compare)
                .orElse(0L);
        if (candidate != ' ') {
            return KNOWN_NAME * search.known(header) + 2 * regular + Math.min(1, regular);
        }
        // Spaces also stand inside names and beside real delimiters, so they win only clearly. Beside tabs, they split
        // what those do.
        return (header >= 0 && search.hasWordForEachColumn(header) ? KNOWN_NAME * search.known(header) : 0)
                + regular
                        * (sample.contains("\t")
                                        && regular
                                                >= lines.stream()
                                                        .skip(Math.max(0, header))
                                                        .filter(line -> !line.comment())
                                                        .count()
                                ? 2
                                : 1);
    }
}
