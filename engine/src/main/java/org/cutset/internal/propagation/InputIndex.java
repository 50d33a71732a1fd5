package org.cutset.internal.propagation;

import org.cutset.spi.graph.FactorGraph;

/**
 * Where one input of a step holds its entry for a term: at {@code blockStart[block] + inBlock[row] + columnStride *
 * column}. A block's rows in one column are a <em>slice</em>.
 */
final class InputIndex {
    /** The most different slices that are kept unpacked at once. */
    static final int MOST_SLOTS = 96;

    final int columnStride;
    final int[] blockStart;
    final int[] inBlock;
    /** How many consecutive rows read the same entry; all of a block's if the slice is one number. */
    final int repeat;

    final boolean contiguous;
    /** If the input has few different slices, each used often: their number, and otherwise 0. */
    final int slots;
    /** For each block, the first of its slices among those. */
    final int[] blockSlot;
    /** In a small step, the entry for each term, row by row; otherwise empty. */
    final int[] byTerm;

    /**
     * Tabulates the indices.
     *
     * @param dimensions the sizes of the message's axes, then the number of columns
     * @param strides the input's stride along each of those
     * @param split the first axis inside a block
     */
    InputIndex(int[] dimensions, int[] strides, int split, boolean small) {
        int axes = dimensions.length - 1;
        columnStride = strides[axes];
        blockStart = FactorGraph.positions(dimensions, strides, 0, split);
        inBlock = FactorGraph.positions(dimensions, strides, split, axes);
        byTerm = small ? FactorGraph.positions(dimensions, strides, 0, axes + 1) : new int[0];
        int same = 1;
        for (int axis = axes - 1; axis >= split && strides[axis] == 0; axis--) {
            same *= dimensions[axis];
        }
        repeat = same;
        boolean inOrder = true;
        for (int axis = axes - 1, next = 1; axis >= split; next *= dimensions[axis--]) {
            inOrder &= strides[axis] == next;
        }
        contiguous = inOrder;
        int[] slotStrides = new int[split];
        long distinct = dimensions[axes];
        for (int axis = split - 1; axis >= 0; axis--) {
            slotStrides[axis] = strides[axis] == 0 ? 0 : (int) distinct;
            distinct *= strides[axis] == 0 ? 1 : dimensions[axis];
        }
        boolean reused = distinct <= MOST_SLOTS
                && distinct < (long) blockStart.length * dimensions[axes]
                && repeat < inBlock.length;
        slots = reused ? (int) distinct : 0;
        blockSlot = reused ? FactorGraph.positions(dimensions, slotStrides, 0, split) : new int[0];
    }

    /** Whether a slice is one number. */
    boolean isScalar() {
        return repeat == inBlock.length;
    }

    /** The entry of a row's first column. */
    int rowStart(int row) {
        return blockStart.length == 1 ? inBlock[row] : blockStart[row / inBlock.length] + inBlock[row % inBlock.length];
    }
}
