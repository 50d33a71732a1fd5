package org.cutset.pedigree.internal.calls;

/**
 * The likelihoods of a marker's three genotypes, in one int: which is the likeliest, and how far each of the others
 * falls short of it, in thousandths of a power of ten.
 */
public final class Likelihoods {
    /** Stands for three equal likelihoods. */
    public static final int NONE = 0;

    /** No genotype is less likely than this, beside the likeliest. */
    public static final double LEAST = 1e-12;

    private static final int STEPS_IN_TEN = 1000;
    private static final int MOST_STEPS = 12 * STEPS_IN_TEN;
    private static final int BITS = 14;
    private static final int BEST = 2 * BITS;
    private static final int MASK = (1 << BITS) - 1;

    /** The likeliest genotype is a call if the two others together are at most this likely, beside it. */
    private static final float CALL_DOUBT = 0.01f;

    private static final float[] BY_STEPS = new float[MOST_STEPS + 1];

    static {
        for (int steps = 0; steps <= MOST_STEPS; steps++) {
            BY_STEPS[steps] = (float) Math.pow(10, -(double) steps / STEPS_IN_TEN);
        }
    }

    private Likelihoods() {}

    /** Packs the decimal logarithms of the likelihoods of 0, 1 and 2 copies. One at least must be finite. */
    public static int pack(double... logs) {
        int best = logs[0] >= logs[1] && logs[0] >= logs[2] ? 0 : logs[1] >= logs[2] ? 1 : 2;
        int next = steps(logs[best] - logs[(best + 1) % 3]);
        int last = steps(logs[best] - logs[(best + 2) % 3]);
        return next == 0 && last == 0 ? NONE : best << BEST | last << BITS | next;
    }

    private static int steps(double shortfall) {
        return (int) Math.min(MOST_STEPS, Math.round(shortfall * STEPS_IN_TEN));
    }

    /** Those of a call, or of {@link Calls#MISSING}. */
    public static int ofCall(int call, double errorRate) {
        double[] logs = new double[3];
        if (call != Calls.MISSING) {
            logs[call] = Math.log10((1 - errorRate) / Math.max(errorRate / 2, LEAST));
        }
        return pack(logs);
    }

    /** The likelihood of so many copies, where that of the likeliest is 1. */
    public static float of(int packed, int copies) {
        int after = (copies + 3 - (packed >>> BEST)) % 3;
        return BY_STEPS[(int) ((long) packed << BITS >>> (after * BITS)) & MASK];
    }

    /** The likeliest number of copies, or {@link Calls#MISSING} if all are alike. */
    public static int likeliest(int packed) {
        return packed == NONE ? Calls.MISSING : packed >>> BEST;
    }

    /** The likeliest number of copies if it is beyond reasonable doubt, and else {@link Calls#MISSING}. */
    public static int call(int packed) {
        return BY_STEPS[packed & MASK] + BY_STEPS[packed >>> BITS & MASK] <= CALL_DOUBT
                ? likeliest(packed)
                : Calls.MISSING;
    }
}
