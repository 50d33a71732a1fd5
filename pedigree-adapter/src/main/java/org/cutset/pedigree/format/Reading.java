package org.cutset.pedigree.format;

import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.internal.text.Faults;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;

/**
 * What a file held, repaired as far as needed to describe it, with everything that is wrong with it.
 *
 * @param source the name of the pedigree's file
 */
public record Reading(String source, PedigreeSpec repaired, List<Problem> problems) {
    /** Copies the problems. */
    public Reading {
        problems = List.copyOf(problems);
    }

    /**
     * The spec, if it needed no repair.
     *
     * @throws InvalidInputException listing every fatal problem
     */
    public PedigreeSpec spec() {
        return Faults.in(source, () -> {
            Problem.requireNoneFatal(problems);
            return repaired;
        });
    }
}
