package org.cutset.trait.solve;

import java.util.Locale;
import java.util.Optional;

/**
 * What a fit says of whether there is a major gene. The model assumes one, so this is no test of that.
 *
 * @param share the posterior mean of the gene's share of all variance
 * @param probability the posterior probability that the share is over {@link #MAJOR}
 * @param skewness of the records, less their fixed effects
 * @param priorProbability the same probability under the priors alone; every fit has it
 */
public record GeneEvidence(double share, double probability, double skewness, Optional<SampledValue> priorProbability) {
    /** A gene counts as major when it explains this share of the variance. */
    public static final double MAJOR = 0.05;

    /** What the posterior alone says. */
    public GeneEvidence(double share, double probability, double skewness) {
        this(share, probability, skewness, Optional.empty());
    }

    /** Whether the records are so skewed that their scale alone could mimic a gene. */
    public boolean isSkewed() {
        return Math.abs(skewness) > 0.3;
    }

    /** The evidence in a few sentences. */
    public String inWords() {
        String verdict = probability > 0.95
                ? "The records fit a major gene well"
                : probability < 0.05
                        ? "The records give no sign of a major gene"
                        : "The records do not settle whether there is a major gene";
        return String.format(
                        Locale.ROOT,
                        "%s: in this model it explains about %.0f%% of the variance, "
                                + "and over %.0f%% with probability %.3f.",
                        verdict,
                        100 * share,
                        100 * MAJOR,
                        probability)
                + (probability < 0.05
                        ? ""
                        : " Residuals that are not normal can mimic a gene, "
                                + "so only markers or test matings can confirm one.");
    }
}
