package org.cutset.internal.pairs;

import org.cutset.spi.text.Limits;

/**
 * One thread's room for the joint distributions of a row with each of some columns, in one or more estimates. The
 * columns' states lie side by side, so that the loops over them are long. A state that is not listed has the
 * probability 0, and so has a cell in every estimate if it has in the first.
 */
public final class PairTable {
    final int estimates;

    /** The states' original numbers. */
    int[] rowStates = {};

    int[][] columnStates = {};

    /** The number of all the columns' states. */
    int length;

    /** By the row's state, the estimate, and the columns' states. */
    double[][][] cells = {};

    /** Room for three more states of the row, for anyone's own use. */
    double[][][] spare = {};

    PairTable(int estimates) {
        this.estimates = estimates;
    }

    /** Makes room for other variables, and leaves the cells undefined. */
    void reset(int[] ofRow, int[]... ofColumns) {
        rowStates = ofRow;
        columnStates = ofColumns;
        length = 0;
        for (int[] states : ofColumns) {
            length += states.length;
        }
        int room = cells.length == 0 ? 0 : cells[0][0].length;
        if (cells.length < ofRow.length || room < length) {
            int height = Math.max(cells.length, ofRow.length);
            room = Math.max(room, length);
            Limits.tableEntries((double) height * estimates * room, "the joint distribution of a pair");
            cells = new double[height][estimates][room];
            spare = new double[3][estimates][room];
        }
    }
}
