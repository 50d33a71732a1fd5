package org.cutset.spi.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.util.regex.Pattern;

/** Makes lines of FastCSV's fields. Its own records stop at 16,384 cells, fewer than a row of a SNP chip has. */
final class LineCollector extends AbstractBaseCsvCallbackHandler<Line> {
    /** Stands for a line of spaces alone, which unlike a quoted empty cell is no row. */
    static final Line SPACES = new Line(0, "", 0, false);

    private final Pattern delimiter;
    private final StringBuilder text = new StringBuilder();
    private final boolean spaced;
    private int width;
    private boolean comment;
    private boolean startsWithText;
    private int strayQuoteLine;

    LineCollector(char delimiter) {
        spaced = delimiter == ' ';
        this.delimiter = Pattern.compile(Pattern.quote(String.valueOf(delimiter)));
    }

    @Override
    protected void handleBegin(long startingLine) {
        text.setLength(0);
        width = 0;
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
        if (spaced && index > 0 && length == 0 && !quoted) {
            // Only a blank that ends the line leaves such a cell.
            return;
        }
        if (index > 0 && isPlain(buffer, offset, length)) {
            width++;
            text.append(Line.SEPARATOR).append(buffer, offset, length);
            return;
        }
        String raw = new String(buffer, offset, length);
        if (quoted && strayQuoteLine == 0 && endsLikeRow(raw, index)) {
            strayQuoteLine = (int) getStartingLineNumber();
        }
        String cell = Cells.clean(raw);
        if (index == 0) {
            startsWithText = length > 0;
            // FastCSV knows a comment only if it is not indented.
            comment = cell.startsWith("# ") && buffer[offset] != '#';
        }
        add(cell);
    }

    /** Whether a cell needs no cleaning, as nearly all do. */
    private static boolean isPlain(char[] buffer, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            if (buffer[i] <= '"' || buffer[i] > '~') {
                return false;
            }
        }
        return true;
    }

    /** The first line at which a quotation mark seems to have swallowed rows, or 0. */
    int strayQuoteLine() {
        return strayQuoteLine;
    }

    /** Two stray marks in one column, such as ditto marks, make a cell whose last line is a row up to that column. */
    private boolean endsLikeRow(String cell, int column) {
        int lineBreak = Math.max(cell.lastIndexOf('\n'), cell.lastIndexOf('\r'));
        if (lineBreak < 0 || column == 0) {
            return false;
        }
        String[] cells = delimiter.split(cell.substring(lineBreak + 1), -1);
        return cells.length == column + 1 && cells[column].isEmpty();
    }

    /** A comment is split too, since it may be a header, or a row whose first cell starts with #. */
    @Override
    protected void handleComment(char[] buffer, int offset, int length) {
        comment = true;
        for (String cell : delimiter.split("#" + new String(buffer, offset, length), spaced ? 0 : -1)) {
            add(Cells.clean(cell));
        }
    }

    private void add(String cell) {
        if (width++ > 0) {
            text.append(Line.SEPARATOR);
        }
        text.append(cell);
    }

    @Override
    protected RecordWrapper<Line> buildRecord() {
        return wrapRecord(
                text.isEmpty() && startsWithText
                        ? SPACES
                        : new Line((int) getStartingLineNumber(), text.toString(), width, comment));
    }
}
