package org.cutset.spi.numeric;

/**
 * Bounds on the positive entries of a table, widened to include 1. Multiplying bounds tells, before a step runs, that
 * none of its products can leave the range of a double; so the kernels need no test of their own.
 */
public record Range(double low, double high) {
    /** A step is safe in plain doubles if its bounds lie within these. */
    public static final double LOWEST = 0x1p-900;

    public static final double HIGHEST = 0x1p100;

    /** Added to a divisor so that 0 / 0 is 0. It is far below any positive entry of a message. */
    public static final double NEGLIGIBLE = Double.MIN_NORMAL;

    /** A message whose bounds leave these is measured and rescaled, so that the next step is safe too. */
    public static final double RESCALE_BELOW = 0x1p-220;

    public static final double RESCALE_ABOVE = 0x1p20;

    public static Range of(double[] table) {
        double low = 1;
        double high = 1;
        for (double value : table) {
            low = value < low && value > 0 ? value : low;
            high = value > high ? value : high;
        }
        return new Range(low, high);
    }

    public static boolean isSafe(double low, double high) {
        return low >= LOWEST && high <= HIGHEST;
    }

    public static boolean needsRescaling(double low, double high) {
        return low < RESCALE_BELOW || high > RESCALE_ABOVE;
    }
}
