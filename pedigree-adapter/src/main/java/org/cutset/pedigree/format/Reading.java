package org.cutset.pedigree.format;

import java.util.List;
import java.util.Map;
import org.cutset.InvalidInputException;
import org.cutset.fit.ParameterFitter;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;

/** What a file held, with everything that is wrong with it. Only Cutset implements it. */
public interface Reading {
    /** The name of the pedigree's file. */
    String source();

    /** The spec, repaired as far as needed to describe it. Any unknowns have stand-ins, which mean nothing. */
    PedigreeSpec repaired();

    /** What is wrong with the pedigree and its observations, fatal or not. */
    List<Problem> problems();

    /**
     * The spec, if it needed no repair.
     *
     * @throws InvalidInputException listing every fatal problem, or else any unknowns
     */
    PedigreeSpec spec();

    /** As {@link #spec}, with these values for the numbers that are written {@code "?name"}. */
    default PedigreeSpec specAt(Map<String, Double> values) {
        return spec();
    }

    /**
     * The fitter of the numbers that are written {@code "?name"}.
     *
     * @throws InvalidInputException if there are none, or there is a fatal problem
     */
    default ParameterFitter fitter() {
        throw new InvalidInputException(source() + ": the locus has no unknown to fit");
    }

    /** The Mendelian inconsistencies, with their rows; see {@link Inconsistencies#find}. */
    List<Problem> inconsistencies();
}
