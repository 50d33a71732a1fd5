package org.cutset.jobs.compare;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.cutset.LimitExceededException;
import org.cutset.jobs.Context;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.solve.Method;

/** Runs each method against a reference, once for each seed if it samples. */
record Comparison(ComparedModel compared, Reference reference, ChainOptions chains, int repeats, Context context) {
    /** The seeds of the runs: those from the given one upward, but for the reference's own. */
    List<Long> seeds() {
        return LongStream.iterate(chains.seedOrUsual(), seed -> seed + 1)
                .filter(seed -> !reference.seed().equals(OptionalLong.of(seed)))
                .limit(repeats)
                .boxed()
                .toList();
    }

    /** A stop keeps the scores so far, if there are any. */
    Map<ComparedMethod, MethodScore> score(List<ComparedMethod> candidates) {
        Map<ComparedMethod, MethodScore> scores = new LinkedHashMap<>();
        try {
            candidates.forEach(candidate -> scores.put(candidate, score(candidate)));
        } catch (CancellationException e) {
            if (scores.isEmpty() || !context.mustStop()) {
                throw e;
            }
            context.warn("interrupted, so these methods are left out: "
                    + candidates.stream()
                            .skip(scores.size())
                            .map(ComparedMethod::name)
                            .collect(Collectors.joining(", ")));
        }
        return scores;
    }

    private MethodScore score(ComparedMethod candidate) {
        MethodScore score = new MethodScore();
        List<Long> seeds = seeds();
        try {
            do {
                addRun(score, candidate, seeds.get(score.runs()));
            } while (score.isSampled() && score.runs() < repeats);
        } catch (LimitExceededException e) {
            context.warn(candidate.name() + ": " + e.describe(context::nameOf));
        } catch (CancellationException e) {
            if (score.runs() == 0 || !context.mustStop()) {
                throw e;
            }
            context.warn("interrupted, so " + candidate.name() + " has " + score.runs() + " of " + repeats + " runs");
        }
        return score;
    }

    /** A run that is stopped is better than none, but would spoil an average of whole ones. */
    private void addRun(MethodScore score, ComparedMethod candidate, long seed) {
        checkNotStopped();
        context.setHoldsDraws(false);
        MethodResult result = run(candidate, seed);
        if (score.runs() > 0) {
            checkNotStopped();
        }
        score.add(result, reference);
    }

    private void checkNotStopped() {
        if (context.mustStop()) {
            throw new CancellationException("the comparison was stopped");
        }
    }

    private MethodResult run(ComparedMethod candidate, long seed) {
        return compared.prepare(
                        candidate,
                        sampler -> chains.apply(sampler, context, ChainOptions.USUAL_TIME)
                                .seed(seed))
                .get();
    }

    /** What a reader must know of these scores, a sentence each. */
    List<String> remarks(Map<ComparedMethod, MethodScore> scores) {
        List<String> remarks = new ArrayList<>();
        List<String> whole = wholePeeled(scores);
        if (!whole.isEmpty()) {
            remarks.add("The whole model was peeled for " + String.join(", ", whole)
                    + ", so nothing is approximate there, and a sampler has only the noise of exact draws. Lower "
                    + context.option("cutset") + " to see the methods differ, if the model has loops.");
        }
        boolean isSampled = scores.values().stream().anyMatch(MethodScore::isSampled);
        if (isSampled && chains.draws() != null && chains.precision() == null) {
            remarks.add("With " + context.option("draws") + ", a verdict leaves out the test of precision, so a "
                    + "converged run may have large standard errors. Add " + context.option("precision")
                    + " to test them too.");
        }
        return remarks;
    }

    /** The methods for which peeling left no core, as iterative peeling shows by being exact at their cutset. */
    private List<String> wholePeeled(Map<ComparedMethod, MethodScore> scores) {
        Map<OptionalInt, Boolean> isWhole = new HashMap<>();
        scores.forEach((candidate, score) -> {
            if (compared.peels(candidate.method()) && !score.isSampled() && score.runs() > 0) {
                isWhole.put(candidate.cutset(), score.isExact());
            }
        });
        List<String> names = new ArrayList<>();
        scores.forEach((candidate, score) -> {
            if (compared.peels(candidate.method())
                    && score.runs() > 0
                    && score.figures().mean("rejectionRate").orElse(0.0) == 0
                    && isWhole.computeIfAbsent(candidate.cutset(), this::peelsWhole)) {
                names.add(candidate.name());
            }
        });
        return names;
    }

    /** Only the peeling matters, so the messages that follow it get hardly any time. */
    private boolean peelsWhole(OptionalInt cutset) {
        try {
            return !context.mustStop()
                    && compared.prepare(
                                    ComparedMethod.of(Method.ITERATIVE_PEELING.label(), cutset),
                                    solver -> solver.memory(context.memory()).timeLimit(Duration.ofMillis(1)))
                            .get()
                            .exact();
        } catch (LimitExceededException e) {
            return false;
        }
    }
}
