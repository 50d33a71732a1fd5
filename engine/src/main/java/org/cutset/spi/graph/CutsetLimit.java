package org.cutset.spi.graph;

import org.cutset.InvalidInputException;

/**
 * How large a cutset may grow.
 *
 * @param variables the most variables in a cutset
 * @param entries the most entries in its clique
 */
public record CutsetLimit(int variables, double entries) {
    private static final int MOST_VARIABLES = 60;

    /** A limit on the number of variables alone. */
    public static CutsetLimit of(int variables) {
        return new CutsetLimit(variables, Double.POSITIVE_INFINITY);
    }

    /** A limit on the number of entries alone. */
    public static CutsetLimit ofEntries(double entries) {
        return new CutsetLimit(Integer.MAX_VALUE, entries);
    }

    /** A user's choice of the number of variables, if it is in range. */
    public static int checked(int variables) {
        if (variables < 0 || variables > MOST_VARIABLES) {
            throw new InvalidInputException(
                    "the cutset must be from 0 to " + MOST_VARIABLES + " variables, not " + variables);
        }
        return variables;
    }
}
