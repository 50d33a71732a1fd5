package org.cutset.internal.propagation;

import java.util.Arrays;
import org.cutset.internal.graph.FactorGraph;

/**
 * Where a step finds its terms. A step sees its clique as rows, the entries of its message, by columns, the states of
 * the variable that it sums out. Rows come in blocks that fit the first-level cache, and input k holds the term at
 * {@code blockStart[k][block] + inBlock[k][row] + columnStride[k] * column}. Steps of one shape share one layout.
 */
final class Layout {
    private static final int LARGEST_BLOCK = 768;
    private static final int SMALLEST_BLOCK = 48;

    final int columns;
    final int rows;
    final int blockRows;
    final int blocks;
    final int[] columnStride;
    final int[][] blockStart;
    final int[][] inBlock;

    /**
     * Tabulates the indices.
     *
     * @param dimensions the sizes of the message's axes
     * @param strides for each input, its stride along each of those axes
     */
    Layout(int columns, int[] dimensions, int[] columnStride, int[][] strides) {
        int split = dimensions.length;
        long inner = 1;
        while (split > 0 && (inner < SMALLEST_BLOCK || inner * dimensions[split - 1] <= LARGEST_BLOCK)) {
            inner *= dimensions[--split];
        }
        this.columns = columns;
        this.columnStride = columnStride;
        blockRows = (int) inner;
        blocks = Arrays.stream(dimensions, 0, split).reduce(1, Math::multiplyExact);
        rows = blockRows * blocks;
        blockStart = new int[strides.length][];
        inBlock = new int[strides.length][];
        for (int k = 0; k < strides.length; k++) {
            blockStart[k] = FactorGraph.positions(dimensions, strides[k], 0, split);
            inBlock[k] = FactorGraph.positions(dimensions, strides[k], split, dimensions.length);
        }
    }

    /** Where input k holds the first column of a row. */
    int rowStart(int k, int row) {
        return blocks == 1 ? inBlock[k][row] : blockStart[k][row / blockRows] + inBlock[k][row % blockRows];
    }
}
