package org.cutset.internal.pairs;

import org.cutset.internal.problem.ReducedNetwork;

/**
 * Some numbers for each of a list of variables, the <em>rows</em>, that follow from its joint distribution with each of
 * another list, the <em>columns</em>. A variable may be in both. Immutable.
 */
public interface PairStatistic {
    /** Their positions in the network. */
    int[] rows();

    int[] columns();

    /** How many numbers a row has. */
    int width();

    /** How many of those one pair adds to. */
    int valuesOfPair();

    /** The first of a row's numbers that its pair with this column adds to. */
    int place(int column);

    /** Whether a pair of independent variables adds nothing. */
    boolean ignoresIndependentPairs();

    /**
     * Adds the values of a table's pairs under each of its estimates.
     *
     * @param from the place of the table's first column, which the others follow in order
     */
    void add(int row, PairTable table, double[][] sums, int from);

    /**
     * What the draws behind a row's numbers were like.
     *
     * @param incomplete the number of the row's pairs in which either has a live state that was never drawn
     * @param rareShare the share of the draws in cells that only one batch has seen, summed over its pairs
     */
    record Coverage(ReducedNetwork model, double draws, int incomplete, double rareShare) {}

    /** The error that the spread of the batches does not show, from configurations that are seldom or never drawn. */
    double hiddenError(int row, int place, Coverage coverage);

    /** The error that a precision of 1 stands for, given the largest of all the numbers. */
    double unit(double largest);

    /** How a doubt is to name a number. */
    String name(int row, int place);
}
