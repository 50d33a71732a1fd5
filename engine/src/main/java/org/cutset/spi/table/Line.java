package org.cutset.spi.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row as it stands in a file. Its cells are one string, so that a million rows are few objects. */
public final class Line {
    /** Receives a cell as a part of a text, which spares a string for each of a chip's millions. */
    public interface CellReader {
        void accept(int column, String text, int from, int to);
    }

    /** No cell holds this: a file with it is not text. */
    static final char SEPARATOR = '\0';

    private final int number;
    private final String text;
    private final int width;
    private final boolean comment;
    private @Nullable BitSet dates;

    /**
     * Joins the cells.
     *
     * @param number where the row starts, from 1
     * @param comment whether it starts with {@code #}
     */
    Line(int number, String[] cells, boolean comment) {
        this(number, String.join(String.valueOf(SEPARATOR), cells), cells.length, comment);
    }

    /** Takes so many cells that are joined already. */
    Line(int number, String text, int width, boolean comment) {
        this.number = number;
        this.text = text;
        this.width = width;
        this.comment = comment;
    }

    /** Marks the columns in which a workbook holds dates. */
    Line withDates(BitSet columns) {
        dates = columns.isEmpty() ? null : columns;
        return this;
    }

    boolean isDate(int column) {
        return dates != null && column >= 0 && dates.get(column);
    }

    public int number() {
        return number;
    }

    boolean comment() {
        return comment;
    }

    /** The number of cells, empty ones too. */
    public int width() {
        return width;
    }

    /** One cell, in time linear in what precedes it; empty if there is no such column. */
    public String cell(int column) {
        if (column < 0 || column >= width) {
            return "";
        }
        int start = 0;
        for (int skipped = 0; skipped < column; start++) {
            skipped += text.charAt(start) == SEPARATOR ? 1 : 0;
        }
        int end = text.indexOf(SEPARATOR, start);
        return text.substring(start, end < 0 ? text.length() : end);
    }

    public List<String> cells() {
        return width == 0 ? List.of() : List.of(text.split(String.valueOf(SEPARATOR), -1));
    }

    /** Gives the first so many cells, in order. */
    public void forEachCell(int most, CellReader reader) {
        for (int column = 0, from = 0; column < Math.min(most, width); column++) {
            int to = from;
            while (to < text.length() && text.charAt(to) != SEPARATOR) {
                to++;
            }
            reader.accept(column, text, from, to);
            from = to + 1;
        }
    }

    /** Whether any cell is just this. */
    boolean holds(String cell) {
        for (int at = text.indexOf(cell); at >= 0 && !cell.isEmpty(); at = text.indexOf(cell, at + 1)) {
            int end = at + cell.length();
            if ((at == 0 || text.charAt(at - 1) == SEPARATOR)
                    && (end == text.length() || text.charAt(end) == SEPARATOR)) {
                return true;
            }
        }
        return false;
    }

    /** Whether any of some lines has a cell too, besides this line, its repeats and comments. */
    boolean sharesWith(List<Line> lines, String cell) {
        return lines.stream().anyMatch(line -> line.holds(cell) && !line.repeats(this) && !line.comment());
    }

    /** The cells that are not empty. */
    List<String> values() {
        return cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }

    int length() {
        return text.length();
    }

    /** Whether this is a ruled line, as a database draws under its header. */
    boolean isRule() {
        for (int at = 0; at < text.length(); at++) {
            if ("-=+ \0".indexOf(text.charAt(at)) < 0) {
                return false;
            }
        }
        return text.contains("---") || text.contains("===");
    }

    boolean repeats(Line other) {
        return text.equals(other.text);
    }

    boolean isBlank() {
        return filled() == 0;
    }

    /** The number of cells up to the last that holds something. */
    public int filled() {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == SEPARATOR) {
            end--;
        }
        return end == 0 ? 0 : width - (text.length() - end);
    }

    /** The cells as a header, which may be written as a comment. */
    List<String> asHeader() {
        List<String> header = new ArrayList<>(cells());
        if (comment) {
            header.set(0, Cells.clean(header.get(0).substring(1)));
        }
        return header;
    }
}
