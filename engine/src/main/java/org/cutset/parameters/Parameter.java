package org.cutset.parameters;

import org.cutset.InvalidInputException;

/**
 * An unknown number of a model.
 *
 * @param guess where the first search starts; for a probability in a sum, its share of what the earlier ones leave
 * @param scale about how far from the guess a real number may lie; it is not used for the other ranges
 */
public record Parameter(String name, Range range, double guess, double scale) {
    /** The values that a parameter may take. */
    public enum Range {
        /** From 0 to 1. */
        PROBABILITY,
        /** Any number, such as a mean. */
        REAL,
        /** 0 or more, such as the effect of a gene. */
        NON_NEGATIVE,
        /** Above 0, such as a variance. */
        POSITIVE
    }

    /** The guess must lie inside the range. */
    public Parameter {
        boolean inside = Double.isFinite(guess)
                && (range == Range.REAL || guess > 0)
                && (range != Range.PROBABILITY || guess < 1);
        if (!inside || !(scale > 0 && Double.isFinite(scale))) {
            throw new InvalidInputException(
                    "the guess of '" + name + "' must lie inside its range, and its scale must be positive");
        }
    }

    /** A number from 0 to 1. */
    public static Parameter probability(String name, double guess) {
        return new Parameter(name, Range.PROBABILITY, guess, 1);
    }

    /** Any number. */
    public static Parameter real(String name, double guess, double scale) {
        return new Parameter(name, Range.REAL, guess, scale);
    }

    /** A number that is 0 or more. */
    public static Parameter nonNegative(String name, double guess) {
        return new Parameter(name, Range.NON_NEGATIVE, guess, 1);
    }

    /** A number above 0. */
    public static Parameter positive(String name, double guess) {
        return new Parameter(name, Range.POSITIVE, guess, 1);
    }
}
