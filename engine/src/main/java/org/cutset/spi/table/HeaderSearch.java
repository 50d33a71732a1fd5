package org.cutset.spi.table;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds which line is a table's header: by the names that the caller knows, or else by its being unlike the data. */
final class HeaderSearch {
    /** How far down a header is looked for. */
    static final int SEARCHED_LINES = 100;

    /** Without known names, a header further down than this could not be told from a stray line. */
    private static final int LONGEST_TITLE = 20;

    private static final int COMPARED_COLUMNS = 20;
    private static final Set<String> PROSE = Set.of("and", "of", "the", "from", "with", "for", "in", "by", "is", "are");
    private static final Set<String> NEVER_VALUES = Set.of("id", "iid", "individual", "animal");

    private final List<Line> lines;
    private final List<Line> top;
    private final Expected expected;
    private final boolean spaced;

    /** Where spaces are the separator, any sentence splits into cells. */
    HeaderSearch(List<Line> lines, Expected expected, boolean spaced) {
        this.lines = lines;
        this.expected = expected;
        this.spaced = spaced;
        top = lines.subList(0, Math.min(lines.size(), SEARCHED_LINES));
    }

    /** The header's position, or -1. */
    int find() {
        int named = byNames();
        return named >= 0 ? named : byContrast();
    }

    /** The first line with the most known names, a plain one before a comment; -1 if none has enough. */
    int byNames() {
        int best = -1;
        long bestScore = 2L * expected.leastHeaders() - 1;
        for (int i = 0; i < top.size(); i++) {
            long score = 2 * known(i) + (top.get(i).comment() ? 0 : 1);
            if (score > bestScore && !isSentence(i) && !isData(i)) {
                best = i;
                bestScore = score;
            }
            if (best == i && expected.namesAreValues() && !top.get(i).comment()) {
                break;
            }
        }
        return best;
    }

    /** The number of known names in a line; 0 for the position -1. */
    long known(int at) {
        return at < 0
                ? 0
                : names(at).stream().distinct().filter(expected.isHeader()).count();
    }

    /** Whether a line that was split at spaces has one name for each column, and not the words of longer names. */
    boolean hasWordForEachColumn(int at) {
        List<String> words = names(at);
        return fitsWidth(at)
                && words.stream().distinct().count() == words.size()
                && words.stream().noneMatch(word -> word.contains(",") || word.contains(";") || word.contains("|"));
    }

    /** A line's cells as a header. */
    List<String> names(int at) {
        List<String> names = lines.get(at).asHeader();
        if (spaced && lines.get(at).comment() && names.get(0).isEmpty()) {
            names.remove(0);
        }
        return names;
    }

    private List<Line> below(int at) {
        return top.subList(at + 1, top.size());
    }

    /** R's row names have no header of their own, and a row may lack the empty cells that would end it. */
    private boolean fitsWidth(int at) {
        int usual = Shapes.usualWidth(below(at));
        int width = names(at).size();
        return usual == 0 || usual == width || usual == width + 1 || (!spaced && usual < width);
    }

    /** Whether a comment or a title only happens to hold the words of a header. */
    private boolean isSentence(int at) {
        boolean isProse = spaced
                && names(at).stream()
                        .anyMatch(word ->
                                PROSE.contains(word) && !expected.isHeader().test(word));
        return lines.get(at).comment() ? isProse || !fitsWidth(at) : isProse && !fitsWidth(at);
    }

    /** Whether a line is a row of data whose values only happen to be known names, as when a father's ID is "dad". */
    private boolean isData(int at) {
        Line line = lines.get(at);
        if (expected.namesAreValues()
                || line.comment()
                || line.cells().stream().map(Cells::fold).anyMatch(NEVER_VALUES::contains)) {
            return false;
        }
        if (expected.isKey().isPresent()) {
            return hasKeyAboveKey(at);
        }
        List<String> cells = line.values().stream().limit(COMPARED_COLUMNS).toList();
        List<String> own = cells.stream()
                .filter(cell -> !line.sharesWith(top, cell) && !isCode(cell))
                .toList();
        boolean sharesNames = 2 * own.stream().filter(expected.isHeader()).count() <= known(at) || lines.size() == 1;
        return line.width() > 2
                && (own.size() <= 1 || (sharesNames && cells.stream().anyMatch(HeaderSearch::isCode)));
    }

    /** Whether a line has a key where the next has one. Past the first column, a number may be a marker's name. */
    private boolean hasKeyAboveKey(int at) {
        Line line = lines.get(at);
        Line next = lines.get(Math.min(at + 1, lines.size() - 1));
        return IntStream.range(0, Math.min(line.width(), COMPARED_COLUMNS))
                .anyMatch(column -> expected.knows(line.cell(column))
                        && expected.knows(next.cell(column))
                        && (column == 0 || !Cells.isNumber(line.cell(column))));
    }

    /**
     * The fullest of the first lines that has words where its columns have numbers, and whose words stand in no row.
     */
    private int byContrast() {
        int best = -1;
        for (int i = 0; i < Math.min(top.size() - 1, LONGEST_TITLE); i++) {
            Line line = top.get(i);
            int count = line.values().size();
            if (line.comment()
                    || count < 2
                    || count <= (best < 0 ? 0 : top.get(best).values().size())) {
                continue;
            }
            if (fitsWidth(i) && contrasts(i)) {
                best = i;
            } else if (count > 2 && line.width() == Shapes.usualWidth(below(i))) {
                break;
            }
        }
        return best;
    }

    private boolean contrasts(int at) {
        Line line = lines.get(at);
        if (3 * line.values().stream().filter(HeaderSearch::isCode).count()
                        > line.values().size()
                || hasKeyAboveKey(at)) {
            return false;
        }
        int shift = Shapes.usualWidth(below(at)) == line.width() + 1 ? 1 : 0;
        int votes = IntStream.range(0, Math.min(line.width(), COMPARED_COLUMNS))
                .map(column -> vote(line.cell(column), at, column + shift))
                .sum();
        return votes > 0
                && line.values().stream()
                        .limit(COMPARED_COLUMNS)
                        .noneMatch(cell -> !expected.isHeader().test(cell) && line.sharesWith(lines, cell));
    }

    /** 1 if a cell is a word above values with digits, -1 if it is like those, and 0 if the column cannot tell. */
    private int vote(String cell, int at, int column) {
        List<String> values = below(at).stream()
                .filter(line -> !line.comment())
                .map(line -> line.cell(column))
                .filter(value -> !Cells.isMissing(value) && !value.equals("0"))
                .toList();
        if (Cells.isMissing(cell)
                || values.isEmpty()
                || 5 * values.stream().filter(Shapes::hasDigit).count() < 4L * values.size()) {
            return 0;
        }
        return !Shapes.hasDigit(cell)
                        || (!Cells.isNumber(cell) && values.stream().allMatch(Cells::isNumber))
                ? 1
                : -1;
    }

    private static boolean isCode(String cell) {
        return Cells.isMissing(cell) || Cells.isNumber(cell);
    }

    /** How many lines are a title, at the top of a table that has no header. */
    int titleLength() {
        int end = 0;
        while (end < top.size() && top.get(end).filled() == 1 && isTitle(top.get(end))) {
            end++;
        }
        return lines.stream().skip(end).anyMatch(line -> line.width() > 1) ? end : 0;
    }

    /** A lone cell may also be a founder, whose empty cells were dropped. */
    private boolean isTitle(Line line) {
        String cell = line.cell(0);
        if (expected.knows(cell) || line.sharesWith(lines, cell)) {
            return false;
        }
        boolean isLikeRows = Shapes.isLikeAny(
                cell, lines.stream().filter(row -> row.filled() > 1).map(row -> row.cell(0)));
        return !isLikeRows
                || (line.width() == 1
                        && !Shapes.hasDigit(cell)
                        && top.stream().noneMatch(row -> row.width() == 1 && row.sharesWith(lines, row.cell(0))));
    }
}
