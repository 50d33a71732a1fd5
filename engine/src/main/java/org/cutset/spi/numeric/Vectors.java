package org.cutset.spi.numeric;

import java.util.Arrays;

/** Loops whose arrays all share one index, which is what lets the JIT vectorize them. Each covers {@code n} slots. */
public final class Vectors {
    private Vectors() {}

    /** Adds the scalar times the first {@code count} operands, up to four, to {@code sums}. */
    public static void addProduct(double[] sums, double scalar, double[][] operands, int count, int n) {
        switch (count) {
            case 0 -> addScalar(sums, scalar, n);
            case 1 -> add(sums, scalar, operands[0], n);
            case 2 -> add(sums, scalar, operands[0], operands[1], n);
            case 3 -> add(sums, scalar, operands[0], operands[1], operands[2], n);
            default -> add(sums, scalar, operands[0], operands[1], operands[2], operands[3], n);
        }
    }

    /** Writes the scalar times the first {@code count} operands to {@code terms}. */
    public static void product(double[] terms, double scalar, double[][] operands, int count, int n) {
        switch (count) {
            case 0 -> Arrays.fill(terms, 0, n, scalar);
            case 1 -> set(terms, scalar, operands[0], n);
            case 2 -> set(terms, scalar, operands[0], operands[1], n);
            default -> set(terms, scalar, operands[0], operands[1], operands[2], n);
        }
        for (int k = 3; k < count; k++) {
            multiply(terms, operands[k], n);
        }
    }

    public static void add(double[] sums, double[] terms, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += terms[i];
        }
    }

    public static void multiply(double[] values, double[] factors, int n) {
        for (int i = 0; i < n; i++) {
            values[i] *= factors[i];
        }
    }

    public static void max(double[] maxima, double[] terms, int n) {
        for (int i = 0; i < n; i++) {
            maxima[i] = Math.max(maxima[i], terms[i]);
        }
    }

    /** Divides, with 0 / 0 taken as 0. */
    public static void divide(double[] ratio, double[] posterior, double[] message, int n) {
        for (int i = 0; i < n; i++) {
            ratio[i] = posterior[i] / (message[i] + Range.NEGLIGIBLE);
        }
    }

    /** The sum of a stretch, in four parts so that additions do not wait for one another. */
    public static double sum(double[] values, int from, int n) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int end = from + n;
        int i = from;
        for (; i < end - 3; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        a += i < end ? values[i] : 0;
        b += i + 1 < end ? values[i + 1] : 0;
        c += i + 2 < end ? values[i + 2] : 0;
        return (a + b) + (c + d);
    }

    private static void addScalar(double[] sums, double scalar, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += scalar;
        }
    }

    private static void add(double[] sums, double scalar, double[] a, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += scalar * a[i];
        }
    }

    private static void add(double[] sums, double scalar, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += scalar * a[i] * b[i];
        }
    }

    private static void add(double[] sums, double scalar, double[] a, double[] b, double[] c, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += scalar * a[i] * b[i] * c[i];
        }
    }

    private static void add(double[] sums, double scalar, double[] a, double[] b, double[] c, double[] d, int n) {
        for (int i = 0; i < n; i++) {
            sums[i] += scalar * a[i] * b[i] * c[i] * d[i];
        }
    }

    private static void set(double[] terms, double scalar, double[] a, int n) {
        for (int i = 0; i < n; i++) {
            terms[i] = scalar * a[i];
        }
    }

    private static void set(double[] terms, double scalar, double[] a, double[] b, int n) {
        for (int i = 0; i < n; i++) {
            terms[i] = scalar * a[i] * b[i];
        }
    }

    private static void set(double[] terms, double scalar, double[] a, double[] b, double[] c, int n) {
        for (int i = 0; i < n; i++) {
            terms[i] = scalar * a[i] * b[i] * c[i];
        }
    }
}
