package org.cutset.pedigree.internal.columns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;

/** A column that may hold the IDs, with the means to look other columns up in it. */
final class IdCandidate {
    private static final int SAMPLED_ROWS = 500;

    /**
     * A column of parents, looked up among the IDs.
     *
     * @param nodes for each row, its parent's first row; a number past the rows if the parent has none; -1 if it is
     *     unknown
     * @param listed the rows that are parents
     * @param unlisted how many different parents have no row
     */
    record Parents(int[] nodes, BitSet listed, int unlisted) {}

    /** For each row, the first that has its ID; -1 if it has no ID. */
    final int[] firstRows;

    private final long[] ids;
    private final long[] families;
    private final KeyIndex index;

    /** The families keep IDs apart only if some ID has rows in two of them. */
    IdCandidate(long[] ids, long[] families) {
        this.ids = ids;
        this.families = spansFamilies(ids, families) ? families : new long[0];
        index = new KeyIndex(ids.length);
        firstRows = new int[ids.length];
        Arrays.setAll(firstRows, row -> ids[row] == 0 ? -1 : index.add(key(ids, row), row));
    }

    private static boolean spansFamilies(long[] ids, long[] families) {
        KeyIndex seen = new KeyIndex(0);
        return Arrays.stream(families).anyMatch(family -> family != families[0])
                && IntStream.range(0, ids.length)
                        .anyMatch(row -> ids[row] != 0 && families[seen.add(ids[row], row)] != families[row]);
    }

    private long key(long[] column, int row) {
        return families.length == 0
                ? column[row]
                : CellKeys.mix(CellKeys.mix(0, families[row]), column[row]) | Long.MIN_VALUE;
    }

    boolean needsFamilies() {
        return families.length > 0;
    }

    int distinct() {
        return index.size();
    }

    /** Whether most IDs are whole numbers. */
    boolean areNumbers() {
        return 2 * Arrays.stream(ids).filter(id -> id > 0).count() > ids.length;
    }

    /** Whether the IDs are whole numbers with few gaps, among which any small number is found by chance. */
    boolean isDense() {
        LongSummaryStatistics numbers = Arrays.stream(ids).filter(id -> id > 0).summaryStatistics();
        return areNumbers() && numbers.getMax() - numbers.getMin() < 10L * ids.length;
    }

    /** Whether the column only counts the rows. */
    boolean countsRows() {
        return ids.length > 1
                && ids[1] <= 2
                && IntStream.range(0, ids.length).allMatch(row -> ids[row] == ids[0] + row);
    }

    /** Whether any of a sample of a column's values is another row's ID. */
    boolean seemsToList(long[] column) {
        for (int row = column.length - 1; row >= 0; row -= 1 + column.length / SAMPLED_ROWS) {
            int found = column[row] == 0 ? -1 : index.find(key(column, row));
            if (found >= 0 && found != firstRows[row]) {
                return true;
            }
        }
        return false;
    }

    Parents lookUp(long[] column) {
        int[] nodes = new int[column.length];
        BitSet listed = new BitSet();
        KeyIndex unlisted = new KeyIndex(0);
        for (int row = 0; row < nodes.length; row++) {
            nodes[row] = column[row] == 0 ? -1 : index.find(key(column, row));
            if (nodes[row] >= 0) {
                listed.set(nodes[row]);
            } else if (column[row] != 0) {
                nodes[row] = unlisted.add(key(column, row), nodes.length + unlisted.size());
            }
        }
        return new Parents(nodes, listed, unlisted.size());
    }
}
