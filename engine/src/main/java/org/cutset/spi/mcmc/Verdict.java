package org.cutset.spi.mcmc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.cutset.spi.text.Spelling;

/** Judges a summary of chains: which variables are worst, and every reason to doubt the estimates. */
final class Verdict {
    private static final double RHAT_LIMIT = 1.01;
    private static final double LEAST_ESS = 400;
    private static final int NAMED = 5;

    /**
     * Iterative peeling is seldom off by this much about a state that a sound chain finds fixed or all but impossible.
     */
    private static final double NOTICEABLE = 0.02;

    private static final double UNVISITED = 1e-3;
    private static final double STILL = 1e-9;

    private final Estimands estimands;
    private final Summary summary;
    private final double precision;
    private final int[] reported;

    private final int[] stuck;

    Verdict(Estimands estimands, Summary summary, double precision, boolean heedsGuide) {
        this.estimands = estimands;
        this.summary = summary;
        this.precision = precision;
        reported = estimands.reported();
        stuck = estimands
                .guide()
                .filter(_guide -> heedsGuide)
                .map(guide ->
                        Arrays.stream(reported).filter(v -> isStuck(v, guide)).toArray())
                .orElse(new int[0]);
    }

    double maxMcse() {
        return Arrays.stream(reported).mapToDouble(this::error).max().orElse(0);
    }

    double maxRhat() {
        return Arrays.stream(reported).mapToDouble(this::rhat).max().orElse(1);
    }

    /** Where nothing varies, the draws themselves stand for the infinite size. */
    double minEss() {
        double least = Arrays.stream(reported).mapToDouble(this::ess).min().orElse(Double.POSITIVE_INFINITY);
        return Double.isFinite(least) ? least : (double) summary.draws;
    }

    List<String> doubts() {
        List<String> doubts = new ArrayList<>();
        if (stuck.length > 0) {
            doubts.add("the chains look stuck: " + name(stuck[0])
                    + (stuck.length > 1 ? " and " + (stuck.length - 1) + " more" : "")
                    + " never reached a state that iterative peeling finds likely");
        }
        if (maxRhat() >= RHAT_LIMIT) {
            doubts.add(format(
                    "R-hat is %s for %s (want under %.2f)",
                    Spelling.rhat(maxRhat()), name(worstBy(this::rhat)), RHAT_LIMIT));
        }
        if (maxMcse() >= precision) {
            doubts.add(format(
                    "the standard error is %.2g for %s (want under %s)",
                    maxMcse(),
                    name(worstBy(this::error)),
                    BigDecimal.valueOf(precision).stripTrailingZeros().toPlainString()));
        }
        // A few draws can agree by chance. Only beside a guide does no error mean that the answer is certain.
        if (minEss() < LEAST_ESS
                && reported.length > 0
                && (maxMcse() > 0 || estimands.guide().isEmpty())) {
            doubts.add(format(
                    "the effective sample size is %.0f for %s (want %.0f)",
                    minEss(), name(worstBy(v -> -ess(v))), LEAST_ESS));
        }
        return doubts;
    }

    List<String> worst() {
        Stream<Integer> noisiest = Arrays.stream(reported)
                .filter(v -> error(v) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> -error(v) * rhat(v)));
        return Stream.concat(Arrays.stream(stuck).boxed(), noisiest)
                .distinct()
                .limit(NAMED)
                .map(this::name)
                .toList();
    }

    /** A stuck chain can have a perfect ESS (Fernández et al. 2001, Table VII), so only a second opinion shows it. */
    private boolean isStuck(int variable, double[] guide) {
        for (int i = estimands.offsets()[variable]; i < estimands.offsets()[variable + 1]; i++) {
            double expected = guide[i];
            double mean = summary.means[i];
            if (Math.abs(expected - mean) > NOTICEABLE && (mean < UNVISITED * expected || error(variable) < STILL)) {
                return true;
            }
        }
        return false;
    }

    private int worstBy(IntToDoubleFunction badness) {
        return Arrays.stream(reported)
                .reduce((a, b) -> badness.applyAsDouble(b) > badness.applyAsDouble(a) ? b : a)
                .orElseThrow();
    }

    private double error(int variable) {
        return extreme(summary.errors, variable, 1);
    }

    private double rhat(int variable) {
        return extreme(summary.rhat, variable, 1);
    }

    private double ess(int variable) {
        return extreme(summary.ess, variable, -1);
    }

    /** The largest of a variable's values, or with sign -1 the least. */
    private double extreme(double[] values, int variable, int sign) {
        double extreme = Double.NEGATIVE_INFINITY;
        for (int i = estimands.offsets()[variable]; i < estimands.offsets()[variable + 1]; i++) {
            extreme = Math.max(extreme, sign * values[i]);
        }
        return sign * extreme;
    }

    private String name(int variable) {
        return estimands.names().apply(variable);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
