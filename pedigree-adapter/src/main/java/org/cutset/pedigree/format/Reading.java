package org.cutset.pedigree.format;

import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;

/** What a file held, with everything that is wrong with it. Only Cutset implements it. */
public interface Reading {
    /** The name of the pedigree's file. */
    String source();

    /** The spec, repaired as far as needed to describe it. */
    PedigreeSpec repaired();

    /** What is wrong with the pedigree and its observations, fatal or not. */
    List<Problem> problems();

    /**
     * The spec, if it needed no repair.
     *
     * @throws InvalidInputException listing every fatal problem
     */
    PedigreeSpec spec();

    /** The Mendelian inconsistencies, with their rows; see {@link Inconsistencies#find}. */
    List<Problem> inconsistencies();
}
