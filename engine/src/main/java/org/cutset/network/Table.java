package org.cutset.network;

import org.cutset.InvalidInputException;

/** Finite, non-negative numbers. Many factors may share one table, which is then stored and checked once. */
public final class Table {
    private final double[] values;

    private Table(double[] values) {
        this.values = values;
    }

    /** A table of a copy of these values. */
    public static Table of(double... values) {
        double[] copy = values.clone();
        for (double value : copy) {
            if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
                throw new InvalidInputException("a table holds " + value + "; entries must be finite and not negative");
            }
        }
        return new Table(copy);
    }

    /** The number of entries. */
    public int size() {
        return values.length;
    }

    /** One entry. */
    public double get(int entry) {
        return values[entry];
    }

    /** A copy of the entries. */
    public double[] toArray() {
        return values.clone();
    }
}
