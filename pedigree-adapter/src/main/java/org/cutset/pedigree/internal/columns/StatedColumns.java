package org.cutset.pedigree.internal.columns;

/**
 * A reading that a header or a known kind of file states.
 *
 * @param family the column that keeps the IDs of different families apart, or -1
 * @param weight what it adds to the score, beyond the words of the header
 */
record StatedColumns(Trio trio, int family, double weight) {
    /** The reading that the usual headers give, which weighs nothing beyond their words. */
    static StatedColumns ofHeader(Trio trio, int family) {
        return new StatedColumns(trio, family, 0);
    }

    boolean isFromHeader() {
        return weight == 0;
    }
}
