package org.cutset.jobs.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Aligned columns for people, cut short when long. */
public final class TextTable {
    public static final int MOST_ROWS = 50;

    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(List<String> header) {
        add(header);
    }

    /** The text with control characters, which a terminal would obey, made visible. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? '\uFFFD' : characters[i];
        }
        return new String(characters);
    }

    /** A number with this many decimals, in any locale. */
    public static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /** A number with this many significant digits. */
    public static String significant(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString();
    }

    /** A probability. Only one that is 0 is shown as 0. */
    public static String probability(double value) {
        return value == 0 ? "0" : value < 5e-5 ? "<0.0001" : fixed(value, 4);
    }

    public boolean isFull() {
        return rows.size() > MOST_ROWS;
    }

    public void add(List<String> cells) {
        rows.add(cells.stream().map(TextTable::printable).toList());
    }

    /** Writes the rows, and says how many of the whole are left out. */
    public void write(TextOut out, int whole) throws IOException {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                line.append(row.get(column))
                        .append(" ".repeat(widths[column] + 2 - row.get(column).length()));
            }
            out.write(line.toString().stripTrailing() + "\n");
        }
        out.writeRest(whole - (rows.size() - 1));
    }
}
