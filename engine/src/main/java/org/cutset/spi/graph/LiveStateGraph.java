package org.cutset.spi.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A factor graph cut down to its live states. A variable with one state left is in no scope.
 *
 * @param states for each variable, the original number of each state that it keeps
 */
public record LiveStateGraph(FactorGraph graph, int[][] states) {
    /** Slices the tables. Factors that shared a table still do if their variables keep the same states. */
    public static LiveStateGraph of(FactorGraph full, boolean[] live) {
        int[][] states = liveStates(full, live);
        int[] sizes = Arrays.stream(states).mapToInt(kept -> kept.length).toArray();
        int[][] scopes = new int[full.factors()][];
        double[][] tables = new double[full.factors()][];

        Map<List<Object>, double[]> slices = new HashMap<>();
        IntList varying = new IntList();
        for (int f = 0; f < full.factors(); f++) {
            int[] scope = full.scopes()[f];
            double[] table = full.tables()[f];

            int entries = 1;
            varying.clear();
            for (int v : scope) {

                entries *= sizes[v];
                if (sizes[v] > 1) {
                    varying.add(v);
                }
            }
            scopes[f] = varying.size() == scope.length ? scope : varying.toArray();
            tables[f] = entries == table.length
                    ? table
                    : slices.computeIfAbsent(key(table, scope, states), _key -> slice(full, scope, table, states));
        }
        return new LiveStateGraph(new FactorGraph(sizes, scopes, tables), states);
    }

    /** Arrays compare by identity in the key, which is right because equal lists of states are one array. */
    private static List<Object> key(double[] table, int[] scope, int[][] states) {
        List<Object> key = new ArrayList<>(scope.length + 1);
        key.add(table);
        for (int v : scope) {
            key.add(states[v]);
        }
        return key;
    }

    private static int[][] liveStates(FactorGraph full, boolean[] live) {
        Map<IntKey, int[]> distinct = new HashMap<>();
        int[][] states = new int[full.variables()][];
        IntList kept = new IntList();
        int offset = 0;
        for (int v = 0; v < states.length; v++) {
            kept.clear();
            for (int state = 0; state < full.sizes()[v]; state++) {
                if (live[offset++]) {
                    kept.add(state);
                }
            }
            // The original size ends the key, so that one array never stands for axes of different lengths.
            kept.add(full.sizes()[v]);
            states[v] = distinct.computeIfAbsent(
                    new IntKey(kept.toArray()), key -> Arrays.copyOf(key.values(), key.values().length - 1));
        }
        return states;
    }

    private static double[] slice(FactorGraph full, int[] scope, double[] table, int[][] states) {
        int[] entries = {0};
        for (int v : scope) {
            int[] longer = new int[entries.length * states[v].length];
            int next = 0;
            for (int entry : entries) {
                for (int state : states[v]) {
                    longer[next++] = entry * full.sizes()[v] + state;
                }
            }
            entries = longer;
        }
        double[] slice = new double[entries.length];
        for (int i = 0; i < slice.length; i++) {
            slice[i] = table[entries[i]];
        }
        return slice;
    }
}
