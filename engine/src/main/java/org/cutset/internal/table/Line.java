package org.cutset.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row as it stands in a file. Its cells are one string, so that a million rows are few objects. */
final class Line {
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

    int number() {
        return number;
    }

    boolean comment() {
        return comment;
    }

    /** The number of cells, empty ones too. */
    int width() {
        return width;
    }

    /** One cell, in time linear in what precedes it; empty if there is no such column. */
    String cell(int column) {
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

    List<String> cells() {
        return width == 0 ? List.of() : List.of(text.split(String.valueOf(SEPARATOR), -1));
    }

    boolean repeats(Line other) {
        return text.equals(other.text);
    }

    boolean isBlank() {
        return filled() == 0;
    }

    /** The number of cells up to the last that holds something. */
    int filled() {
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
