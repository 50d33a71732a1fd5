package org.cutset.trait.internal.linear;

/**
 * A stretch of the design's columns that belong together: the levels of one factor, or the polygenic values.
 *
 * @param columns for each record, its column among them, or -1
 */
public record Term(String name, int from, int to, int[] columns) {
    public int size() {
        return to - from;
    }
}
