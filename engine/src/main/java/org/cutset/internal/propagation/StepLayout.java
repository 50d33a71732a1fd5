package org.cutset.internal.propagation;

import org.cutset.spi.graph.FactorGraph;

/**
 * The shape of a step. It sees its clique as rows, the entries of its message, by columns, the states of the variable
 * that it sums out. Rows come in blocks that fit the first-level cache. Steps of one shape share one layout.
 */
final class StepLayout {
    private static final int LARGEST_BLOCK = 512;
    private static final int SMALLEST_BLOCK = 48;
    private static final int SMALL_TERMS = 256;
    private static final int SMALL_ROWS = 24;

    final int columns;
    final int rows;
    final int blockRows;
    final int blocks;
    final InputIndex[] access;
    /** Whether the step is too small for vector loops to pay; see {@link SmallSteps}. */
    final boolean small;
    /** In a small step, each term's row and column; otherwise empty. */
    final int[] rowOf;

    final int[] columnOf;

    /**
     * Tabulates the indices.
     *
     * @param dimensions the sizes of the message's axes, then the number of columns
     * @param strides for each input, its stride along each of those
     */
    StepLayout(int[] dimensions, int[][] strides) {
        int split = dimensions.length - 1;
        columns = dimensions[split];
        long inner = 1;
        while (split > 0 && (inner < SMALLEST_BLOCK || inner * dimensions[split - 1] <= LARGEST_BLOCK)) {
            inner *= dimensions[--split];
        }
        blockRows = (int) inner;
        int outer = 1;
        for (int axis = 0; axis < split; axis++) {
            outer *= dimensions[axis];
        }
        blocks = outer;
        rows = blockRows * blocks;
        small = isSmall(rows, columns);
        access = new InputIndex[strides.length];
        for (int k = 0; k < strides.length; k++) {
            access[k] = new InputIndex(dimensions, strides[k], split, small);
        }
        int[] shape = {small ? rows : 0, columns};
        rowOf = small ? FactorGraph.positions(shape, new int[] {1, 0}, 0, 2) : new int[0];
        columnOf = small ? FactorGraph.positions(shape, new int[] {0, 1}, 0, 2) : rowOf;
    }

    static boolean isSmall(double rows, int columns) {
        return rows < SMALL_ROWS || rows * columns <= SMALL_TERMS;
    }
}
