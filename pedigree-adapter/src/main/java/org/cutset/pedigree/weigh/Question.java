package org.cutset.pedigree.weigh;

import java.util.List;

/** Hypotheses, and the likelihoods that weigh them. */
sealed interface Question permits Rivalry, Cosegregation {
    /** The most likelihoods that {@link #supports} will ask for. */
    int likelihoods();

    /** What in the data may mislead. */
    List<String> warnings();

    List<Support> supports(LikelihoodSolver solver);
}
