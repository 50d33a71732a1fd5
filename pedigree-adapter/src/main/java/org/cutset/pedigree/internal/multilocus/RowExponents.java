package org.cutset.pedigree.internal.multilocus;

/**
 * Holds the powers of two of {@link GenotypeRows} while a large family is multiplied in. A floor on the way would let
 * the last few offspring overrule all those before them.
 */
final class RowExponents {
    private static final int FRACTION_BITS = 23;
    private static final int FRACTION = (1 << FRACTION_BITS) - 1;
    private static final int ONE = Float.floatToRawIntBits(1);

    /** A weight this many powers of two under the greatest is far below {@link HaplotypeLoops#LEAST_WEIGHT}. */
    private static final int NEGLIGIBLE = -100;

    private final float[][] rows;
    private final int[][] exponents;

    RowExponents(GenotypeRows weights) {
        rows = new float[][] {weights.neither(), weights.paternal(), weights.maternal(), weights.both()};
        exponents = new int[rows.length][weights.both().length];
    }

    /** Takes over each weight's power of two, which leaves the weight between 1 and 2. */
    void take() {
        for (int g = 0; g < rows.length; g++) {
            float[] row = rows[g];
            int[] powers = exponents[g];
            for (int m = 0; m < row.length; m++) {
                int bits = Float.floatToRawIntBits(row[m]);
                powers[m] += bits >>> FRACTION_BITS;
                row[m] = Float.intBitsToFloat((bits & FRACTION) | ONE);
            }
        }
    }

    /** Gives back all that was taken, less the greatest power at each marker. */
    void giveBack() {
        take();
        for (int m = 0; m < rows[0].length; m++) {
            int most = Math.max(Math.max(exponents[0][m], exponents[1][m]), Math.max(exponents[2][m], exponents[3][m]));
            for (int g = 0; g < rows.length; g++) {
                rows[g][m] *=
                        Float.intBitsToFloat(ONE + (Math.max(NEGLIGIBLE, exponents[g][m] - most) << FRACTION_BITS));
                exponents[g][m] = 0;
            }
        }
    }
}
