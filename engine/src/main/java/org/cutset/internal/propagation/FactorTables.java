package org.cutset.internal.propagation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import org.cutset.spi.numeric.Range;

/** The numbers that are bound to a plan: a table for each factor, with bounds on its entries. Threads may share it. */
public final class FactorTables {
    final double[][] values;
    final Range[] ranges;

    /** Measures each distinct table once. The tables must not change afterwards. */
    public FactorTables(double[][] tables) {
        values = tables;
        Map<double[], Range> measured = new IdentityHashMap<>();
        ranges = Arrays.stream(tables)
                .map(table -> measured.computeIfAbsent(table, Range::of))
                .toArray(Range[]::new);
    }
}
