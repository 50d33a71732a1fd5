package org.cutset.spi.table;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Finds the last lines of a table that are no rows of it, such as a count, a total or a date of printing. */
final class Footer {
    /** The most lines in a footer. */
    static final int LONGEST = 8;

    private static final int LEAST_ROWS = 3;
    private static final Set<String> TOTALS = Set.of(
            "total",
            "totals",
            "subtotal",
            "sum",
            "mean",
            "average",
            "avg",
            "count",
            "summe",
            "gesamt",
            "mittelwert",
            "anzahl",
            "totaal",
            "gemiddelde",
            "totale",
            "somme",
            "moyenne",
            "suma",
            "promedio");
    /** These are also names, so they count only beside another line of the footer. */
    private static final Set<String> STATISTICS =
            Set.of("n", "min", "max", "minimum", "maximum", "median", "sd", "stdev", "std", "variance");

    /** One word of any kind, or two of letters. */
    private static final Pattern NAME = Pattern.compile("[^\\s:()]+|\\p{L}+ \\p{L}+");

    private final List<Line> lines;
    private final boolean isSpaced;
    private final Expected expected;
    private final int usualWidth;

    private Footer(List<Line> lines, Expected expected, boolean isSpaced) {
        this.isSpaced = isSpaced;
        this.lines = lines;
        this.expected = expected;
        usualWidth = Shapes.usualWidth(lines);
    }

    /** The position of the footer's first line; the number of lines if there is none. */
    static int start(List<Line> lines, Expected expected, boolean isSpaced) {
        Footer footer = new Footer(lines, expected, isSpaced);
        for (int start = Math.max(LEAST_ROWS, lines.size() - LONGEST); start < lines.size(); start++) {
            int end = start;
            if (lines.subList(start, lines.size()).stream().allMatch(line -> footer.isFooter(line, end))) {
                return start;
            }
        }
        return lines.size();
    }

    /** Whether a line is a footer to the rows that end at a position. */
    private boolean isFooter(Line line, int end) {
        List<String> values = line.values();
        if (values.isEmpty()) {
            return false;
        }
        String label = values.get(0);
        int column = line.cells().indexOf(label);
        if (Cells.isNumber(label)) {
            return column > 0
                    && expected.isKey().isPresent()
                    && !expected.knows(label)
                    && summarizes(line, column, end);
        }
        return !Cells.isMissing(label)
                && values.stream().noneMatch(cell -> expected.knows(cell) && !Cells.isNumber(cell))
                && (isTotal(line, column, end) || isRemark(line, column, end))
                && !line.sharesWith(lines, label);
    }

    private boolean isTotal(Line line, int column, int end) {
        List<String> words = Cells.words(line.cell(column));
        List<String> rest = line.values().subList(1, line.values().size());
        boolean isNamed = words.size() == 1
                && (TOTALS.contains(words.get(0))
                        || (STATISTICS.contains(words.get(0))
                                && end < lines.size() - 1
                                && expected.isKey().isPresent()));
        if (isNamed && rest.stream().allMatch(Shapes::hasDigit) && Collections.frequency(rest, "0") < 2) {
            return true;
        }
        boolean isMentioned = words.stream().anyMatch(TOTALS::contains);
        return rest.isEmpty()
                ? isMentioned
                : (isMentioned || expected.isKey().isPresent()) && summarizes(line, column + 1, end);
    }

    /** A line of text that is unlike every cell above it, and that has nothing else that a row would have. */
    private boolean isRemark(Line line, int column, int end) {
        boolean isAlone = line.values().size() == 1;
        boolean isRagged = line.width() != usualWidth;
        if ((isAlone && !isRagged && NAME.matcher(line.cell(column)).matches()) || isLikeItsColumn(line, column)) {
            return false;
        }
        return isAlone
                || summarizes(line, column + 1, end)
                || (isRagged && IntStream.range(column + 1, line.filled()).allMatch(next -> isStray(line, next, end)));
    }

    /** Whether a cell may be part of a sentence that the separator has cut up. */
    private boolean isStray(Line line, int column, int end) {
        String cell = line.cell(column);
        return cell.equals(Integer.toString(end))
                || (!line.sharesWith(lines, cell) && (isSpaced || !isLikeItsColumn(line, column)));
    }

    private boolean isLikeItsColumn(Line line, int column) {
        return Shapes.isLikeAny(
                line.cell(column),
                lines.stream().filter(other -> !other.equals(line)).map(other -> other.cell(column)));
    }

    /** Whether each value from a column on is the count, the sum or the mean of its column, as far as it is written. */
    private boolean summarizes(Line line, int from, int end) {
        List<String> cells = line.cells();
        return IntStream.range(from, cells.size())
                .filter(column -> !cells.get(column).isEmpty())
                .allMatch(column -> {
                    String cell = cells.get(column);
                    // One digit would too often match by chance, as a count of alleles matches its mean.
                    if (!Cells.isNumber(cell) || cell.length() < 2) {
                        return false;
                    }
                    DoubleSummaryStatistics above = lines.subList(0, end).stream()
                            .mapToDouble(row -> Cells.number(row.cell(column)))
                            .filter(Double::isFinite)
                            .summaryStatistics();
                    int mark = Math.max(cell.indexOf('.'), cell.indexOf(','));
                    double rounding = 0.5 * Math.pow(10, mark < 0 ? 0 : mark + 1 - cell.length());
                    return DoubleStream.of(end, (double) above.getCount(), above.getSum(), above.getAverage())
                            .anyMatch(figure -> figure != 0
                                    && Math.abs(Cells.number(cell) - figure) <= rounding + 1e-9 * Math.abs(figure));
                });
    }
}
