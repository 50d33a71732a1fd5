package org.cutset.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cutset.InvalidInputException;
import org.cutset.internal.text.Source;
import org.cutset.internal.text.Spelling;

/** Finds the header and the data in a table as people save it, and says what it passed over. */
public final class TableReader {
    /** How far down a header is looked for. */
    static final int SEARCHED_LINES = 100;

    private static final Pattern ROW_NUMBER = Pattern.compile("[0-9]+");

    private final Source source;
    private final Expected expected;
    private final String unit;

    private TableReader(Source source, Expected expected) {
        this.source = source;
        this.expected = expected;
        this.unit = source.isWorkbook() ? "row" : "line";
    }

    /** Reads a table. Its header is empty if no row has enough known names. */
    public static Rows read(Source source, Expected expected, Optional<String> sheet) {
        TableReader reader = new TableReader(source, expected);
        if (source.isWorkbook()) {
            Workbook book = new Workbook(source, expected);
            return reader.arrange(book.lines(book.sheet(sheet)), false);
        }
        Delimited text = new Delimited(source, expected);
        return reader.arrange(text.lines(), text.hidesEmptyCells());
    }

    /** The first line with the most known names, a plain one before a comment; -1 if none has enough. */
    static int findHeader(List<Line> lines, Expected expected) {
        int best = -1;
        long bestScore = 2L * expected.leastHeaders() - 1;
        for (int i = 0; i < Math.min(lines.size(), SEARCHED_LINES); i++) {
            long score = 2 * known(lines.get(i), expected) + (lines.get(i).comment() ? 0 : 1);
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
            if (best == i && expected.namesAreValues() && !lines.get(i).comment()) {
                break;
            }
        }
        return best;
    }

    static long known(Line line, Expected expected) {
        return line.asHeader().stream().distinct().filter(expected.isHeader()).count();
    }

    private Rows arrange(List<Line> lines, boolean hidesEmptyCells) {
        int at = findHeader(lines, expected);
        if (at < 0) {
            return new Rows(source.name(), unit, List.of(), withoutTitle(data(lines, List.of())));
        }
        List<String> header = lines.get(at).asHeader();
        if (hidesEmptyCells && lines.get(at).comment() && header.get(0).isEmpty()) {
            header.remove(0);
        }
        skipTitle(lines.subList(0, at), lines.get(at));
        List<Line> data = data(lines.subList(at + 1, lines.size()), header);
        if (hasRowNames(header, data)) {
            source.guess("the first column taken as R's row names");
            header.add(0, "");
        }
        checkWidths(header, data, hidesEmptyCells);
        return new Rows(source.name(), unit, List.copyOf(header), data);
    }

    private void skipTitle(List<Line> above, Line header) {
        List<Line> title = above.stream()
                .filter(line -> !line.isBlank() && !line.comment())
                .toList();
        // Rows as wide as the table are data that were sorted above the header, not a title.
        List<Line> wide = title.stream()
                .filter(line -> line.filled() > 2
                        && line.width() == header.width()
                        && line.cells().stream().filter(cell -> !cell.isEmpty()).count() > 2)
                .toList();
        if (wide.size() > 1) {
            throw new InvalidInputException(place(wide.get(0))
                    + ": this looks like data, but stands above the header on " + unit + " " + header.number());
        }
        report("skipped as a title", title);
    }

    private List<Line> withoutTitle(List<Line> data) {
        int start = 0;
        while (start < data.size() - 1 && isTitle(data.get(start))) {
            start++;
        }
        if (data.isEmpty() || isTitle(data.get(start))) {
            return data;
        }
        report("skipped as a title", data.subList(0, start));
        return data.subList(start, data.size());
    }

    /** In a workbook every row has all cells, so a lone one is a title only if it reads like one. */
    private boolean isTitle(Line line) {
        return line.width() == 1
                || (source.isWorkbook() && line.filled() == 1 && line.cell(0).contains(" "));
    }

    private List<Line> data(List<Line> lines, List<String> header) {
        boolean hashesAreData =
                lines.stream().anyMatch(Line::comment) && lines.stream().anyMatch(TableReader::hasHashedValue);
        List<Line> data = new ArrayList<>(lines.size());
        List<Line> comments = new ArrayList<>();
        List<Line> repeats = new ArrayList<>();
        Line heading = new Line(0, header.toArray(String[]::new), false);
        for (Line line : lines) {
            if (line.comment() && !(hashesAreData && isHashedValue(line.cell(0)))) {
                comments.add(line);
            } else if (header.size() > 1 && !expected.namesAreValues() && line.repeats(heading)) {
                repeats.add(line);
            } else if (!line.isBlank() || (expected.keepsBlankRows() && line.width() >= header.size())) {
                data.add(line);
            }
        }
        report("skipped as a comment", comments);
        report("skipped as a repeat of the header", repeats);
        report(
                "taken as a row with no values",
                data.stream().filter(Line::isBlank).toList());
        return data;
    }

    /** Where values such as #12 stand in other columns, a line that starts with one is a row. */
    private static boolean hasHashedValue(Line line) {
        return line.cells().stream().skip(1).anyMatch(cell -> isHashedValue(cell) && !Cells.isMissing(cell));
    }

    private static boolean isHashedValue(String cell) {
        return cell.length() > 1 && cell.charAt(0) == '#' && Character.isLetterOrDigit(cell.charAt(1));
    }

    /** R's write.table gives the row names no header. They are numbers, or repeat a column. */
    private static boolean hasRowNames(List<String> header, List<Line> data) {
        return !data.isEmpty()
                && data.stream().allMatch(line -> line.width() == header.size() + 1)
                && data.stream().anyMatch(line -> line.filled() > header.size())
                && (data.stream()
                                .allMatch(
                                        line -> ROW_NUMBER.matcher(line.cell(0)).matches())
                        || data.stream().allMatch(line -> line.cells().lastIndexOf(line.cell(0)) > 0));
    }

    private void checkWidths(List<String> header, List<Line> data, boolean hidesEmptyCells) {
        int named = new Line(0, header.toArray(String[]::new), false).filled();
        List<Line> padded = new ArrayList<>();
        for (Line line : data) {
            boolean isShort = line.width() < named;
            if (line.filled() > header.size() || (isShort && hidesEmptyCells)) {
                throw new InvalidInputException(
                        place(line) + ": the row has " + line.filled() + " cells, but the header has " + header.size()
                                + (isShort
                                        ? "; write NA for an empty cell"
                                        : "; put quotes round a cell that holds the separator"));
            }
            if (isShort) {
                padded.add(line);
            }
        }
        report("filled up with empty cells", padded);
    }

    private void report(String treatment, List<Line> lines) {
        if (!lines.isEmpty()) {
            source.guess(unit + (lines.size() == 1 ? " " : "s ")
                    + Spelling.list(lines.stream().map(Line::number).toList()) + " " + treatment);
        }
    }

    private String place(Line line) {
        return source.name() + ", " + unit + " " + line.number();
    }
}
