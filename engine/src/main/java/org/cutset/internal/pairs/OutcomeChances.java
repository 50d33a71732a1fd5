package org.cutset.internal.pairs;

import org.cutset.network.Network;

/**
 * For each row and each column, the chance of each of some outcomes that depend on their two states alone.
 *
 * @param chances by the row's state, the column's state and the outcome
 */
public record OutcomeChances(Network network, int[] rows, int[] columns, double[][][] chances)
        implements PairStatistic {
    @Override
    public int width() {
        return columns.length * valuesOfPair();
    }

    @Override
    public int valuesOfPair() {
        return chances[0][0].length;
    }

    @Override
    public int place(int column) {
        return column * valuesOfPair();
    }

    @Override
    public boolean ignoresIndependentPairs() {
        return false;
    }

    @Override
    public void add(int row, PairTable table, double[][] sums, int from) {
        for (int i = 0; i < table.rowStates.length; i++) {
            int j = 0;
            for (int column = 0; column < table.columnStates.length; column++) {
                for (int state : table.columnStates[column]) {
                    addCell(table.cells[i], j++, chances[table.rowStates[i]][state], sums, from + place(column));
                }
            }
        }
    }

    private static void addCell(double[][] cells, int j, double[] given, double[][] sums, int from) {
        for (int outcome = 0; cells[0][j] > 0 && outcome < given.length; outcome++) {
            for (int e = 0; given[outcome] > 0 && e < cells.length; e++) {
                sums[e][from + outcome] += given[outcome] * cells[e][j];
            }
        }
    }

    /** As much as one more draw could change, which is nothing if all possible states give the same chance. */
    @Override
    public double hiddenError(int row, int place, Coverage coverage) {
        int[][] live = coverage.model().states();
        double least = 1;
        double most = 0;
        for (int i : live[rows[row]]) {
            for (int j : live[columns[place / valuesOfPair()]]) {
                least = Math.min(least, chances[i][j][place % valuesOfPair()]);
                most = Math.max(most, chances[i][j][place % valuesOfPair()]);
            }
        }
        return (most - least) / coverage.draws();
    }

    @Override
    public double unit(double largest) {
        return 1;
    }

    @Override
    public String name(int row, int place) {
        return network.variables().get(rows[row]).name() + " x "
                + network.variables().get(columns[place / valuesOfPair()]).name();
    }
}
