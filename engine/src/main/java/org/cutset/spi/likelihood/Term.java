package org.cutset.spi.likelihood;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * One factor of a {@link ParametricModel}. Many terms share a table, and all tables run with the last variable fastest.
 */
public sealed interface Term {
    /** The number of its table. */
    int table();

    /** The positions of its variables. */
    int[] scope();

    /** The same term in a model that has so many more tables before its own, and its variables elsewhere. */
    Term moved(int tables, IntUnaryOperator position);

    /** The distribution of the last variable given the others. */
    record Conditional(int table, int[] scope) implements Term {
        @Override
        public Term moved(int tables, IntUnaryOperator position) {
            return new Conditional(
                    table + tables, Arrays.stream(scope).map(position).toArray());
        }
    }

    /** Something that was seen. Its table holds its probability in each configuration. */
    record Seen(int table, int[] scope) implements Term {
        @Override
        public Term moved(int tables, IntUnaryOperator position) {
            return new Seen(table + tables, Arrays.stream(scope).map(position).toArray());
        }
    }

    /**
     * A value with a normal density. Its table holds the mean in each configuration, and then each one's standard
     * deviation, which is 0 where the value cannot occur.
     */
    record Measured(int table, int[] scope, double value) implements Term {
        @Override
        public Term moved(int tables, IntUnaryOperator position) {
            return new Measured(
                    table + tables, Arrays.stream(scope).map(position).toArray(), value);
        }
    }
}
