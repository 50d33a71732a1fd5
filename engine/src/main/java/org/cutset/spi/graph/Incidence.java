package org.cutset.spi.graph;

import java.util.Arrays;

/** Turns "the members of each set" into "the sets of each member". */
public final class Incidence {
    private static final int[] NONE = {};

    private Incidence() {}

    /** For each of {@code members}, the sets that hold it, in ascending order. */
    public static int[][] invert(int[][] sets, int members) {
        int[] counts = new int[members];
        for (int[] set : sets) {
            for (int member : set) {
                counts[member]++;
            }
        }
        int[][] holders = new int[members][];
        for (int member = 0; member < members; member++) {
            holders[member] = counts[member] == 0 ? NONE : new int[counts[member]];
        }
        for (int set = sets.length - 1; set >= 0; set--) {
            for (int member : sets[set]) {
                holders[member][--counts[member]] = set;
            }
        }
        return holders;
    }

    /** For each of so many groups, the items that belong to it, in ascending order. */
    public static int[][] group(int[] groupOf, int groups) {
        int[] counts = new int[groups];
        for (int group : groupOf) {
            counts[group]++;
        }
        int[][] items = new int[groups][];
        Arrays.setAll(items, group -> counts[group] == 0 ? NONE : new int[counts[group]]);
        for (int item = groupOf.length - 1; item >= 0; item--) {
            items[groupOf[item]][--counts[groupOf[item]]] = item;
        }
        return items;
    }
}
