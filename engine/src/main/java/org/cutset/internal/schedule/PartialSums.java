package org.cutset.internal.schedule;

/** Sums a factor's variables out from the last to the first, each against a message. */
final class PartialSums {
    private PartialSums() {}

    /**
     * Sums out the last variable of a table.
     *
     * @param sums its first {@code rows} entries are overwritten
     */
    static void sumLast(double[] table, int rows, double[] message, int from, int size, double[] sums) {
        if (size == 3) {
            double first = message[from];
            double second = message[from + 1];
            double third = message[from + 2];
            for (int row = 0; row < rows; row++) {
                sums[row] = table[3 * row] * first + table[3 * row + 1] * second + table[3 * row + 2] * third;
            }
            return;
        }
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            for (int state = 0; state < size; state++) {
                sum += table[row * size + state] * message[from + state];
            }
            sums[row] = sum;
        }
    }

    /** Extends the products over some variables by one more, in place. */
    static void extend(double[] products, int rows, double[] message, int from, int size) {
        for (int row = rows - 1; row >= 0; row--) {
            double product = products[row];
            for (int state = 0; state < size; state++) {
                products[row * size + state] = product * message[from + state];
            }
        }
    }

    /** Sums the rows of a table, each with a weight. */
    static void sumRows(double[] table, int rows, double[] weights, int size, double[] sums) {
        for (int state = 0; state < size; state++) {
            double sum = 0;
            for (int row = 0; row < rows; row++) {
                sum += table[row * size + state] * weights[row];
            }
            sums[state] = sum;
        }
    }
}
