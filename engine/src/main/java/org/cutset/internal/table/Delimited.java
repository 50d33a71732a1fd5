package org.cutset.internal.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.internal.text.Limits;
import org.cutset.internal.text.Source;

/** Splits delimited text into lines of cells, and finds out what the delimiter is. */
final class Delimited {
    private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', ' ');
    private static final int SAMPLED_CHARACTERS = 1 << 19;
    private static final Pattern DECLARATION =
            Pattern.compile("\"?sep=(.)\"?[;,\t]*(?=[\r\n])", Pattern.CASE_INSENSITIVE);

    private final String name;
    private final String text;
    private final char delimiter;

    Delimited(Source source, Expected expected) {
        name = source.name();
        Matcher declared = DECLARATION.matcher(source.text());
        boolean isDeclared =
                declared.lookingAt() && "\"#".indexOf(declared.group(1).charAt(0)) < 0;
        text = isDeclared ? source.text().substring(declared.end()) : source.text();
        delimiter = isDeclared ? declared.group(1).charAt(0) : choose(expected);
        if (!isDeclared && delimiter != ',') {
            source.guess("cells separated by "
                    + switch (delimiter) {
                        case '\t' -> "tabs";
                        case ';' -> "semicolons";
                        case '|' -> "bars";
                        default -> "spaces";
                    });
        }
    }

    /** Whether an empty cell leaves no trace, so that a short row cannot be trusted. */
    boolean hidesEmptyCells() {
        return delimiter == ' ';
    }

    List<Line> lines() {
        try {
            LineCollector collector = new LineCollector(delimiter);
            List<Line> lines = split(text, delimiter, collector, Limits.ROWS + 1);
            if (collector.strayQuoteLine() > 0) {
                throw new InvalidInputException(
                        name + ", line " + collector.strayQuoteLine()
                                + ": a quotation mark here and one in a later row make one cell of the rows between; remove them");
            }
            Limits.checkRows(lines.size(), name);
            checkQuotes(lines);
            return lines;
        } catch (CsvParseException e) {
            throw new LimitExceededException(
                    name + ": a cell is over the limit of 16 million characters; is a quotation mark never closed?");
        }
    }

    /** The delimiter that shows the most known headers; failing that, the most lines of one width. */
    private char choose(Expected expected) {
        String sample = text.substring(0, Math.min(text.length(), SAMPLED_CHARACTERS))
                .lines()
                .limit(2L * TableReader.SEARCHED_LINES)
                .collect(Collectors.joining("\n"));
        char best = ',';
        long bestScore = 0;
        for (char candidate : DELIMITERS) {
            long score = score(sample, candidate, expected);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private static long score(String sample, char candidate, Expected expected) {
        List<Line> lines;
        try {
            lines = split(sample, candidate, new LineCollector(candidate), TableReader.SEARCHED_LINES);
        } catch (CsvParseException e) {
            return 0;
        }
        int header = TableReader.findHeader(lines, expected);
        if (header >= 0 && lines.get(header).width() == 1) {
            // One column: whatever the delimiter, it shows the same header.
            return candidate == ',' ? 1000 : 0;
        }
        Map<Integer, Long> widths = lines.stream()
                .skip(Math.max(0, header))
                .filter(line -> !line.comment() && line.width() > 1)
                .collect(Collectors.groupingBy(line -> line.width(), Collectors.counting()));
        long regular = widths.values().stream().mapToLong(Long::longValue).max().orElse(0);
        // Spaces also stand inside names and beside real delimiters, so they win only clearly.
        long known = header < 0 ? 0 : TableReader.known(lines.get(header), expected);
        return 1000 * known + (candidate == ' ' ? regular : 2 * regular + Math.min(1, regular));
    }

    private static List<Line> split(String text, char delimiter, LineCollector collector, int most) {
        Iterator<Line> records = CsvReader.builder()
                .fieldSeparator(delimiter)
                .ignoreDifferentFieldCount(true)
                .skipEmptyLines(true)
                .commentStrategy(CommentStrategy.READ)
                .build(collector, delimiter == ' ' ? singleSpaced(text) : text)
                .iterator();
        List<Line> lines = new ArrayList<>();
        while (lines.size() < most && records.hasNext()) {
            Line line = records.next();
            if (!line.equals(LineCollector.SPACES)) {
                lines.add(line);
            }
        }
        return lines;
    }

    /** Makes each run of blanks between cells one space, and drops those at either end of a line. */
    private static String singleSpaced(String text) {
        StringBuilder out = new StringBuilder(text.length());
        boolean inQuotes = false;
        boolean gap = false;
        boolean lineStart = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean lineEnd = c == '\n' || c == '\r';
            if (!inQuotes && (c == ' ' || c == '\t')) {
                gap = true;
                continue;
            }
            if (gap && !lineStart && !lineEnd) {
                out.append(' ');
            }
            out.append(c);
            inQuotes = !lineEnd && inQuotes != (c == '"');
            lineStart = lineEnd;
            gap = false;
        }
        return out.toString();
    }

    /** An unclosed quotation mark would swallow the rows after it as one cell. */
    private void checkQuotes(List<Line> lines) {
        if (lines.isEmpty() || text.indexOf('"') < 0) {
            return;
        }
        Line last = lines.get(lines.size() - 1);
        String cell = last.cell(last.width() - 1);
        if ((cell.contains("\n") || cell.contains("\r"))
                && !text.stripTrailing().endsWith("\"")) {
            throw new InvalidInputException(name + ", line " + last.number() + ": a quotation mark is never closed");
        }
    }
}
