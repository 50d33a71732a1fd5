package org.cutset.internal.table;

import java.util.ArrayList;
import java.util.List;

/**
 * One row as it stands in a file.
 *
 * @param number where it starts, from 1
 * @param comment whether it starts with {@code #}
 */
record Line(int number, String[] cells, boolean comment) {
    boolean isBlank() {
        return filled() == 0;
    }

    /** The number of cells up to the last that holds something. */
    int filled() {
        int end = cells.length;
        while (end > 0 && cells[end - 1].isEmpty()) {
            end--;
        }
        return end;
    }

    /** The cells as a header, which may be written as a comment. */
    List<String> asHeader() {
        List<String> header = new ArrayList<>(List.of(cells));
        if (comment) {
            header.set(0, Cells.clean(header.get(0).substring(1)));
        }
        return header;
    }
}
