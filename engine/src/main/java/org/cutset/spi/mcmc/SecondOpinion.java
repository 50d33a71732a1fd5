package org.cutset.spi.mcmc;

/**
 * What is known of the answer apart from the chains. A stuck chain can have a perfect sample size (Fernández et al.
 * 2001, Table VII), so only a second opinion shows it.
 */
public interface SecondOpinion {
    /** Has no doubts. */
    SecondOpinion NONE = _summary -> new int[0];

    /** The groups of {@link Estimands} with a state that may be likely, and that the chains have not reached. */
    int[] stuck(Summary summary);

    /**
     * Weighs the states that the chains have not reached, and says whether there was time for all. That may be costly,
     * so it is asked only when there is no other doubt.
     */
    default boolean weighUnreached(Summary summary) {
        return true;
    }
}
