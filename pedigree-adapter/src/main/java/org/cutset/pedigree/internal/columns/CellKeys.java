package org.cutset.pedigree.internal.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutset.spi.table.Cells;
import org.cutset.spi.table.Rows;

/**
 * The cells of some columns as numbers, so that columns can be compared without a string for each cell. A whole number
 * is its own key, other text has a negative hash, and a cell that names no one has 0. Keys only weigh the readings: the
 * pedigree is made from the text.
 */
final class CellKeys {
    private static final int LONGEST_NUMBER = 18;
    private static final int MOST_INDEXES = 6;
    private static final int LONGEST_MISSING = "unknown".length();

    private final Rows rows;
    private final long[] unknownCodes;
    private final Map<Integer, long[]> byColumn = new HashMap<>();
    private final Map<List<Integer>, IdCandidate> indexes = new HashMap<>();

    CellKeys(Rows rows, List<String> unknownCodes) {
        this.rows = rows;
        this.unknownCodes = unknownCodes.stream()
                .mapToLong(code -> key(code, 0, code.length()))
                .sorted()
                .toArray();
    }

    /** Works out several columns in one pass over the rows. */
    void prepare(IntStream columns) {
        int[] wanted = columns.filter(column -> column >= 0 && !byColumn.containsKey(column))
                .distinct()
                .sorted()
                .toArray();
        if (wanted.length == 0) {
            return;
        }
        long[][] keys = new long[wanted[wanted.length - 1] + 1][0];
        for (int column : wanted) {
            keys[column] = new long[rows.size()];
            byColumn.put(column, keys[column]);
        }
        for (int row = 0; row < rows.size(); row++) {
            int at = row;
            rows.forEachCell(row, keys.length, (column, text, from, to) -> {
                if (keys[column].length > 0) {
                    long key = key(text, from, to);
                    keys[column][at] = Arrays.binarySearch(unknownCodes, key) >= 0 ? 0 : key;
                }
            });
        }
    }

    /** Each row's key in a column; all 0 for the column -1. */
    long[] of(int column) {
        prepare(IntStream.of(column));
        return byColumn.computeIfAbsent(column, _absent -> new long[rows.size()]);
    }

    /**
     * A column as one of IDs, within the families of another column, or of none if that is -1. The last few are kept.
     */
    IdCandidate asIds(int column, int family) {
        if (indexes.size() > MOST_INDEXES) {
            indexes.clear();
        }
        return indexes.computeIfAbsent(
                List.of(column, family), _key -> new IdCandidate(of(column), family < 0 ? new long[0] : of(family)));
    }

    private static long key(String text, int from, int end) {
        int to = end - from > 2 && text.startsWith(".0", end - 2) ? end - 2 : end;
        long number = 0;
        long hash = 0;
        boolean isWhole = to - from <= LONGEST_NUMBER;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            isWhole &= c >= '0' && c <= '9';
            number = 10 * number + c - '0';
            hash = mix(hash, c);
        }
        if (isWhole && (number == 0 || text.charAt(from) != '0')) {
            return number;
        }
        boolean mayBeMissing = to - from <= LONGEST_MISSING && !Character.isDigit(text.charAt(to - 1));
        return mayBeMissing && Cells.isMissing(text.substring(from, to)) ? 0 : hash | Long.MIN_VALUE;
    }

    static long mix(long hash, long more) {
        long mixed = (hash + more + 1) * 0x9E3779B97F4A7C15L;
        return mixed ^ (mixed >>> 29);
    }
}
