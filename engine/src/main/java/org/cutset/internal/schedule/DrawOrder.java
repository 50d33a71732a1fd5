package org.cutset.internal.schedule;

/**
 * What a proposal draws, and in which order.
 *
 * @param variables of the core: first those that are given, and then those that are drawn. Every neighbour of one that
 *     is drawn must be among them.
 * @param given how many are given
 * @param restriction unless it is empty, 0 for each state that the first variable drawn may not take, and else 1
 */
public record DrawOrder(int[] variables, int given, double[] restriction) {
    /** Draws the whole core. */
    static DrawOrder ofAll(int[] variables) {
        return new DrawOrder(variables, 0, new double[0]);
    }
}
