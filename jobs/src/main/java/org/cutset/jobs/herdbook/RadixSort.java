package org.cutset.jobs.herdbook;

import java.util.Arrays;

/** A stable sort of a million rows by a number, in linear time and with no boxes. */
final class RadixSort {
    private static final int DIGIT_BITS = 11;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private RadixSort() {}

    /** The rows, which are places in the values, with the largest value first and NaN last. */
    static int[] largestFirst(int[] rows, double[] values) {
        int[] order = rows.clone();
        long[] keys = Arrays.stream(rows).mapToLong(row -> key(values[row])).toArray();
        int[] nextOrder = new int[rows.length];
        long[] nextKeys = new long[rows.length];
        for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
            int[] starts = new int[DIGITS + 1];
            for (long key : keys) {
                starts[digit(key, shift) + 1]++;
            }
            for (int digit = 0; digit < DIGITS; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int i = 0; i < keys.length; i++) {
                int place = starts[digit(keys[i], shift)]++;
                nextKeys[place] = keys[i];
                nextOrder[place] = order[i];
            }
            System.arraycopy(nextKeys, 0, keys, 0, keys.length);
            System.arraycopy(nextOrder, 0, order, 0, order.length);
        }
        return order;
    }

    /** Bits that rise, as an unsigned number, as the value falls. */
    private static long key(double value) {
        long bits = Double.doubleToLongBits(0.0 - value);
        return bits < 0 ? ~bits : bits | Long.MIN_VALUE;
    }

    private static int digit(long key, int shift) {
        return (int) (key >>> shift) & (DIGITS - 1);
    }
}
