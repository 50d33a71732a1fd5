package org.cutset.trait.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;

/**
 * What a fit says of whether there is a major gene. The share and its probability assume one, so only the Bayes
 * factor is a test of that.
 *
 * @param share the posterior mean of the gene's share of all variance
 * @param probability the posterior probability that the share is over {@link #MAJOR}
 * @param skewness of the records, less their fixed effects
 * @param priorProbability the same probability under the priors alone; every fit has it
 * @param bayesFactor the evidence for the gene against none; every fit has it
 */
public record GeneEvidence(
        double share,
        double probability,
        double skewness,
        Optional<SampledValue> priorProbability,
        Optional<BayesFactor> bayesFactor) {
    /** A gene counts as major when it explains this share of the variance. */
    public static final double MAJOR = 0.05;

    static final double STRONG = 20;
    private static final double POSITIVE = 3;
    private static final double VERY_STRONG = 150;
    private static final String UNSETTLED = "The records do not settle whether there is a major gene";

    /** What the posterior alone says. */
    public GeneEvidence(double share, double probability, double skewness) {
        this(share, probability, skewness, Optional.empty(), Optional.empty());
    }

    /** Whether the records are so skewed that their scale alone could mimic a gene. */
    public boolean isSkewed() {
        return Math.abs(skewness) > 0.3;
    }

    /**
     * The evidence in a few sentences. The verdict follows the Bayes factor, on the scale of Kass and Raftery (1995),
     * JASA 90:773-795, or without one the probability.
     */
    public String inWords() {
        boolean isAgainst = bayesFactor.map(GeneEvidence::isAgainst).orElse(probability < 0.05);
        return bayesFactor
                        .map(factor -> verdict(factor) + ": " + describe(factor) + ". In")
                        .orElseGet(() -> verdictOfProbability() + ": in")
                + String.format(
                        Locale.ROOT,
                        " this model it explains about %.0f%% of the variance, and over %.0f%% with probability %.3f",
                        100 * share,
                        100 * MAJOR,
                        probability)
                + priorProbability
                        .map(prior ->
                                String.format(Locale.ROOT, ", against %.2f from the priors alone.", prior.value()))
                        .orElse(".")
                + (isAgainst
                        ? ""
                        : " Residuals that are not normal can mimic a gene, "
                                + "so only markers or test matings can confirm one.");
    }

    private static boolean isAgainst(BayesFactor factor) {
        return !factor.isLowerBound() && factor.value() <= 1 / POSITIVE;
    }

    private static String verdict(BayesFactor factor) {
        if (factor.value() < POSITIVE && !isAgainst(factor)) {
            return UNSETTLED;
        }
        double odds = Math.max(factor.value(), 1 / factor.value());
        return "The records give "
                + (odds >= VERY_STRONG ? "very strong" : odds >= STRONG ? "strong" : "some")
                + " evidence " + (isAgainst(factor) ? "against" : "for") + " a major gene";
    }

    private static String describe(BayesFactor factor) {
        return factor.isLowerBound()
                ? "the Bayes factor is at least " + rounded(factor.value(), 2) + ", and the draws can show no more"
                : "the Bayes factor is " + rounded(factor.value(), 3) + " (standard error "
                        + rounded(factor.standardError().orElseThrow(), 2) + ")";
    }

    private static String rounded(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString();
    }

    private String verdictOfProbability() {
        return probability > 0.95
                ? "The records fit a major gene well"
                : probability < 0.05 ? "The records give no sign of a major gene" : UNSETTLED;
    }
}
