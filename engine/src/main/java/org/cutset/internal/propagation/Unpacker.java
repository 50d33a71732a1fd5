package org.cutset.internal.propagation;

import java.util.Arrays;
import org.cutset.spi.numeric.Vectors;

/**
 * Lays out one input's slices as plain arrays for the vector loops, and carries the posterior back the same way. An
 * input with few different slices has them unpacked once, and its posterior summed slice by slice before it goes back.
 */
final class Unpacker {
    /** From this length on, summing a run of equal entries first beats adding to the same place again and again. */
    private static final int LONG_RUN = 4;

    private final double[][] slices;
    private final double[][] sums;
    private final int[] slotStart;
    private final double[] passing;

    Unpacker(int slots, int blockRows) {
        slices = new double[slots][blockRows];
        sums = new double[slots][blockRows];
        slotStart = new int[slots];
        passing = new double[blockRows];
    }

    /** Forgets the slices of the last step. */
    void reset(InputIndex access, boolean withSums) {
        for (int slot = 0; slot < access.slots; slot++) {
            slotStart[slot] = -1;
            if (withSums) {
                Arrays.fill(sums[slot], 0, access.inBlock.length, 0);
            }
        }
    }

    /** The slice that starts at this entry, valid until the next call. */
    double[] slice(InputIndex access, double[] table, int start, int block, int column) {
        if (access.slots == 0) {
            return gather(access, table, start, passing);
        }
        int slot = access.blockSlot[block] + column;
        if (slotStart[slot] < 0) {
            slotStart[slot] = start;
            gather(access, table, start, slices[slot]);
        }
        return slices[slot];
    }

    /** Adds the shares of the last slice's terms to the input's posterior, now or at {@link #flush}. */
    void giveBack(InputIndex access, double[] shares, double[] posterior, int start, int block, int column) {
        if (access.slots == 0) {
            scatter(access, shares, posterior, start);
        } else {
            Vectors.add(sums[access.blockSlot[block] + column], shares, access.inBlock.length);
        }
    }

    void flush(InputIndex access, double[] posterior) {
        for (int slot = 0; slot < access.slots; slot++) {
            if (slotStart[slot] >= 0) {
                scatter(access, sums[slot], posterior, slotStart[slot]);
            }
        }
    }

    private static double[] gather(InputIndex access, double[] table, int start, double[] slice) {
        int[] entries = access.inBlock;
        if (access.contiguous) {
            System.arraycopy(table, start, slice, 0, entries.length);
        } else {
            for (int r = 0; r < entries.length; r++) {
                slice[r] = table[start + entries[r]];
            }
        }
        return slice;
    }

    private static void scatter(InputIndex access, double[] shares, double[] posterior, int start) {
        if (access.contiguous) {
            addAt(shares, posterior, start, access.inBlock.length);
        } else if (access.repeat >= LONG_RUN) {
            for (int r = 0; r < access.inBlock.length; r += access.repeat) {
                posterior[start + access.inBlock[r]] += Vectors.sum(shares, r, access.repeat);
            }
        } else {
            addThrough(shares, posterior, start, access.inBlock);
        }
    }

    private static void addAt(double[] shares, double[] posterior, int start, int rows) {
        for (int r = 0; r < rows; r++) {
            posterior[start + r] += shares[r];
        }
    }

    private static void addThrough(double[] shares, double[] posterior, int start, int[] entries) {
        for (int r = 0; r < entries.length; r++) {
            posterior[start + entries[r]] += shares[r];
        }
    }
}
