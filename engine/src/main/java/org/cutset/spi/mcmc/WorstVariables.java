package org.cutset.spi.mcmc;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** Finds the variables whose averages have the worst error, R-hat and sample size, for a {@link Verdict}. */
record WorstVariables(Estimands estimands, Summary summary) {
    private static final int NAMED = 5;

    Verdict verdict(double precision, int[] stuck) {
        Verdict.Worst error = largest(summary.errors, 0);
        Verdict.Worst least =
                largest(Arrays.stream(summary.ess).map(size -> -size).toArray(), Double.NEGATIVE_INFINITY);
        // A few draws can agree by chance. Only beside a guide does no error mean that the answer is certain.
        boolean isCertain = estimands.reported().length == 0
                || (error.value() == 0 && estimands.guide().isPresent());
        // Where nothing varies, the draws themselves stand for the infinite size.
        double size = Double.isFinite(least.value()) ? -least.value() : (double) summary.draws;
        return new Verdict(
                error,
                precision,
                largest(summary.rhat, 1),
                isCertain ? Optional.empty() : Optional.of(new Verdict.Worst(size, least.name())),
                Arrays.stream(stuck).mapToObj(estimands.names()).toList(),
                () -> worst(stuck));
    }

    private List<String> worst(int[] stuck) {
        Stream<Integer> noisiest = Arrays.stream(estimands.reported())
                .filter(v -> estimands.largest(summary.errors, v) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        v -> -estimands.largest(summary.errors, v) * estimands.largest(summary.rhat, v)));
        return Stream.concat(Arrays.stream(stuck).boxed(), noisiest)
                .distinct()
                .limit(NAMED)
                .map(estimands.names()::apply)
                .toList();
    }

    private Verdict.Worst largest(double[] values, double ofNone) {
        OptionalInt worst = Arrays.stream(estimands.reported())
                .reduce((a, b) -> estimands.largest(values, b) > estimands.largest(values, a) ? b : a);
        return worst.isEmpty()
                ? new Verdict.Worst(ofNone, "")
                : new Verdict.Worst(
                        estimands.largest(values, worst.getAsInt()),
                        estimands.names().apply(worst.getAsInt()));
    }
}
