package org.cutset.internal.propagation;

import java.util.Arrays;

/** Loops over the lanes of one entry. All their arrays share one index, which is what lets the JIT vectorize them. */
final class LaneKernels {
    private LaneKernels() {}

    /** Adds the scalar times the first {@code count} operands, up to four, to {@code sums}. */
    static void addProduct(double[] sums, double scalar, double[][] operands, int count) {
        switch (count) {
            case 0 -> add(sums, scalar);
            case 1 -> add(sums, scalar, operands[0]);
            case 2 -> add(sums, scalar, operands[0], operands[1]);
            case 3 -> add(sums, scalar, operands[0], operands[1], operands[2]);
            default -> add(sums, scalar, operands[0], operands[1], operands[2], operands[3]);
        }
    }

    /** Writes the scalar times the operands and the ratio to {@code terms}, and adds that to {@code sums}. */
    static void weighProduct(
            double[] terms, double[] sums, double[] ratio, double scalar, double[][] operands, int count) {
        switch (count) {
            case 0 -> weigh(terms, sums, ratio, scalar);
            case 1 -> weigh(terms, sums, ratio, scalar, operands[0]);
            case 2 -> weigh(terms, sums, ratio, scalar, operands[0], operands[1]);
            default -> {
                Arrays.fill(terms, 0);
                addProduct(terms, scalar, operands, count);
                multiply(terms, ratio);
                add(sums, terms);
            }
        }
    }

    static void add(double[] sums, double[] terms) {
        for (int l = 0; l < sums.length; l++) {
            sums[l] += terms[l];
        }
    }

    static void multiply(double[] values, double[] factors) {
        for (int l = 0; l < values.length; l++) {
            values[l] *= factors[l];
        }
    }

    static void divide(double[] ratio, double[] posterior, double[] message, double[] scale) {
        for (int l = 0; l < ratio.length; l++) {
            ratio[l] = posterior[l] / (message[l] + Kernels.NEGLIGIBLE) * scale[l];
        }
    }

    private static void add(double[] sums, double scalar) {
        for (int l = 0; l < sums.length; l++) {
            sums[l] += scalar;
        }
    }

    private static void add(double[] sums, double scalar, double[] a) {
        for (int l = 0; l < sums.length; l++) {
            sums[l] += scalar * a[l];
        }
    }

    private static void add(double[] sums, double scalar, double[] a, double[] b) {
        for (int l = 0; l < sums.length; l++) {
            sums[l] += scalar * a[l] * b[l];
        }
    }

    private static void add(double[] sums, double scalar, double[] a, double[] b, double[] c) {
        for (int l = 0; l < sums.length; l++) {
            sums[l] += scalar * a[l] * b[l] * c[l];
        }
    }

    private static void add(double[] sums, double scalar, double[] a, double[] b, double[] c, double[] d) {
        for (int l = 0; l < sums.length; l++) {
            sums[l] += scalar * a[l] * b[l] * c[l] * d[l];
        }
    }

    private static void weigh(double[] terms, double[] sums, double[] ratio, double scalar) {
        for (int l = 0; l < sums.length; l++) {
            double term = scalar * ratio[l];
            terms[l] = term;
            sums[l] += term;
        }
    }

    private static void weigh(double[] terms, double[] sums, double[] ratio, double scalar, double[] a) {
        for (int l = 0; l < sums.length; l++) {
            double term = scalar * a[l] * ratio[l];
            terms[l] = term;
            sums[l] += term;
        }
    }

    private static void weigh(double[] terms, double[] sums, double[] ratio, double scalar, double[] a, double[] b) {
        for (int l = 0; l < sums.length; l++) {
            double term = scalar * a[l] * b[l] * ratio[l];
            terms[l] = term;
            sums[l] += term;
        }
    }
}
