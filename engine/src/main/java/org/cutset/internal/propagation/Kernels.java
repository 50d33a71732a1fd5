package org.cutset.internal.propagation;

/** The inner loops. Each runs over the rows of one block, in one column, and allocates nothing. */
final class Kernels {
    /** Added to a divisor so that 0 / 0 is 0. It is far below any positive entry of a message. */
    static final double NEGLIGIBLE = Double.MIN_NORMAL;

    private Kernels() {}

    /** Adds a column's terms, times its weight, to {@code sums} from {@code at}. */
    static void addColumn(Tables tables, Step step, int block, int column, double weight, double[] sums, int at) {
        int[] in = step.inputs();
        int[][] index = step.layout().inBlock;
        double[][] values = tables.values;
        switch (in.length) {
            case 0 -> sums[at] += weight;
            case 1 -> add(sums, at, weight, values[in[0]], tables.start(step, 0, block, column), index[0]);
            case 2 ->
                add(
                        sums,
                        at,
                        weight,
                        values[in[0]],
                        tables.start(step, 0, block, column),
                        index[0],
                        values[in[1]],
                        tables.start(step, 1, block, column),
                        index[1]);
            default ->
                add(
                        sums,
                        at,
                        weight,
                        values[in[0]],
                        tables.start(step, 0, block, column),
                        index[0],
                        values[in[1]],
                        tables.start(step, 1, block, column),
                        index[1],
                        values[in[2]],
                        tables.start(step, 2, block, column),
                        index[2]);
        }
    }

    /** Writes a column's terms, times its weight and each row's ratio, to {@code terms}, and returns their sum. */
    static double weighColumn(
            Tables tables, Step step, int block, int column, double weight, double[] ratio, double[] terms) {
        int[] in = step.inputs();
        int[][] index = step.layout().inBlock;
        double[][] values = tables.values;
        return switch (in.length) {
            case 0 -> weight * ratio[0];
            case 1 -> weigh(terms, ratio, weight, values[in[0]], tables.start(step, 0, block, column), index[0]);
            case 2 ->
                weigh(
                        terms,
                        ratio,
                        weight,
                        values[in[0]],
                        tables.start(step, 0, block, column),
                        index[0],
                        values[in[1]],
                        tables.start(step, 1, block, column),
                        index[1]);
            default ->
                weigh(
                        terms,
                        ratio,
                        weight,
                        values[in[0]],
                        tables.start(step, 0, block, column),
                        index[0],
                        values[in[1]],
                        tables.start(step, 1, block, column),
                        index[1],
                        values[in[2]],
                        tables.start(step, 2, block, column),
                        index[2]);
        };
    }

    /** Writes each row's posterior over its sum to {@code ratio}, and says whether any is positive. */
    static boolean divide(double[] posterior, double[] message, int at, int rows, double scale, double[] ratio) {
        long bits = 0;
        for (int r = 0; r < rows; r++) {
            double probability = posterior[at + r];
            ratio[r] = probability / (message[at + r] + NEGLIGIBLE) * scale;
            bits |= Double.doubleToRawLongBits(probability);
        }
        return bits != 0;
    }

    static void scatter(double[] terms, double[] target, int start, int[] index) {
        for (int r = 0; r < index.length; r++) {
            target[start + index[r]] += terms[r];
        }
    }

    private static void add(double[] sums, int at, double weight, double[] a, int a0, int[] ia) {
        for (int r = 0; r < ia.length; r++) {
            sums[at + r] += weight * a[a0 + ia[r]];
        }
    }

    private static void add(
            double[] sums, int at, double weight, double[] a, int a0, int[] ia, double[] b, int b0, int[] ib) {
        for (int r = 0; r < ia.length; r++) {
            sums[at + r] += weight * a[a0 + ia[r]] * b[b0 + ib[r]];
        }
    }

    private static void add(
            double[] sums,
            int at,
            double weight,
            double[] a,
            int a0,
            int[] ia,
            double[] b,
            int b0,
            int[] ib,
            double[] c,
            int c0,
            int[] ic) {
        for (int r = 0; r < ia.length; r++) {
            sums[at + r] += weight * a[a0 + ia[r]] * b[b0 + ib[r]] * c[c0 + ic[r]];
        }
    }

    private static double weigh(double[] terms, double[] ratio, double weight, double[] a, int a0, int[] ia) {
        double sum = 0;
        for (int r = 0; r < ia.length; r++) {
            terms[r] = weight * a[a0 + ia[r]] * ratio[r];
            sum += terms[r];
        }
        return sum;
    }

    private static double weigh(
            double[] terms, double[] ratio, double weight, double[] a, int a0, int[] ia, double[] b, int b0, int[] ib) {
        double sum = 0;
        for (int r = 0; r < ia.length; r++) {
            terms[r] = weight * a[a0 + ia[r]] * b[b0 + ib[r]] * ratio[r];
            sum += terms[r];
        }
        return sum;
    }

    private static double weigh(
            double[] terms,
            double[] ratio,
            double weight,
            double[] a,
            int a0,
            int[] ia,
            double[] b,
            int b0,
            int[] ib,
            double[] c,
            int c0,
            int[] ic) {
        double sum = 0;
        for (int r = 0; r < ia.length; r++) {
            terms[r] = weight * a[a0 + ia[r]] * b[b0 + ib[r]] * c[c0 + ic[r]] * ratio[r];
            sum += terms[r];
        }
        return sum;
    }
}
