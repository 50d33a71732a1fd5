package org.cutset.internal.likelihood;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.internal.maximum.Coordinates;
import org.cutset.internal.maximum.Maximum;
import org.cutset.internal.maximum.Peak;
import org.cutset.internal.maximum.Profile;
import org.cutset.internal.maximum.Surface;
import org.cutset.sampling.Effort;

/**
 * Fits a likelihood of which some models must be sampled. Each round draws at the values so far, and maximizes the
 * likelihood of the reweighted draws, which is many steps of Monte Carlo EM (Wei and Tanner 1990, JASA 85:699-704) on
 * one sample. Near the peak the runs are pooled, and more are made toward each end of each interval, until all of these
 * lie where the draws are good and their Monte Carlo errors are small.
 */
final class MonteCarloEm {
    private static final int BRIEF_DRAWS = 400;
    private static final int MOST_BRIEF_RUNS = 100;
    private static final int FIRST_HELD = 4000;
    private static final int MOST_HELD = 32_000;

    /** Values are covered where the pooled draws are worth this share of one run's. */
    private static final double COVERED = 0.3;

    /**
     * A new run is made where they are worth at least this share, so that its likelihood can be tied to the others'.
     */
    private static final double WITHIN_REACH = 0.02;

    /** A limit also needs a run within this share of its distance, since draws cannot show what none of them holds. */
    private static final double NEAR = 0.25;

    private static final int MOST_RUNS_PER_PARAMETER = 60;

    /** A peak whose rough log-likelihood is lower by more is no rival. */
    private static final double FAR_LOWER = 5;

    private final List<LikelihoodPart> parts;
    private final Coordinates coordinates;
    private final Effort effort;
    private final SamplerRuns runs;
    private PooledLikelihood pooled;
    private int held = FIRST_HELD;
    private long leastDraws = FIRST_HELD;

    /** Where a search from one start made its last run, the peak that this showed, and a rough log-likelihood there. */
    private record End(double[] lastRun, double[] peak, double logLikelihood) {}

    /** Values at which the draws must be good; if they are a parameter's limit, its number, and else -1. */
    private record Needed(double[] values, int parameter) {}

    MonteCarloEm(List<LikelihoodPart> parts, Coordinates coordinates, FitSettings settings, long started) {
        this.parts = parts;
        this.coordinates = coordinates;
        effort = settings.effort();
        runs = new SamplerRuns(parts, coordinates, settings, started);
        pooled = PooledLikelihood.exact(parts);
    }

    SampledFit run(List<double[]> starts) {
        List<End> ends = new ArrayList<>();
        for (double[] start : starts) {
            if (ends.isEmpty() || !runs.isOver()) {
                ends.add(approach(start));
            }
        }
        End best = Collections.max(ends, Comparator.comparingDouble(End::logLikelihood));
        add(best.lastRun);
        Maximum maximum = maximum(best.lastRun);
        while (true) {
            maximum = cover(maximum);
            List<String> doubts = new ArrayList<>(maximum.doubts());
            if (!uncovered(maximum).isEmpty()) {
                doubts.add("the runs have not yet reached the estimates and the ends of the intervals");
            }
            SampledFit fit =
                    new SampledFit(maximum, Jackknife.of(pooled, maximum, effort.threads()), doubts, runs, effort);
            runs.showError(fit.largestError());
            if (fit.isPrecise() || effort.draws().isPresent() || mustEnd()) {
                return fit.withRivals(rivals(ends, best, maximum));
            }
            held = Math.min(MOST_HELD, 2 * held);
            leastDraws = Math.round(held * runs.drawsPerEffectiveDraw());
            for (double[] values : distinct(pooled.visited())) {
                if (!runs.isOver()) {
                    add(values);
                }
            }
            maximum = maximum(maximum.peak().values());
        }
    }

    /** Climbs by brief runs, each of which is forgotten when the next is made. */
    private End approach(double[] start) {
        double[] values = start;
        for (int made = 1; ; made++) {
            SamplerRuns.Result run = runs.brief(values, BRIEF_DRAWS);
            PooledLikelihood alone = PooledLikelihood.exact(parts).and(values, run);
            double[] peak = Peak.from(alone.newSurface(), coordinates, values).values();
            boolean showsPeak = alone.effectiveDraws(peak) > COVERED * BRIEF_DRAWS;
            if (showsPeak || made == MOST_BRIEF_RUNS || runs.isOver()) {
                double[] end = showsPeak ? peak : values;
                Surface surface = alone.newSurface();
                return new End(values, end, roughLogLikelihood(values, run) + surface.at(end) - surface.at(values));
            }
            values = between(values, peak, 0.9);
        }
    }

    private double roughLogLikelihood(double[] values, SamplerRuns.Result run) {
        List<LikelihoodPart> exact =
                parts.stream().filter(part -> part.tree().isPresent()).toList();
        return run.logLikelihood() + PooledLikelihood.exact(exact).newSurface().at(values);
    }

    /** Adds runs until the estimates and limits that follow from them are covered. */
    private Maximum cover(Maximum first) {
        Maximum maximum = first;
        for (List<Needed> open = uncovered(maximum); !open.isEmpty() && !mustEnd(); open = uncovered(maximum)) {
            // While the peak still moves, its limits are not worth a run.
            for (Needed needed : open.get(0).parameter < 0 ? open.subList(0, 1) : open) {
                if (!mustEnd() && !isCovered(needed, maximum)) {
                    add(toward(needed.values));
                }
            }
            maximum = maximum(maximum.peak().values());
        }
        return maximum;
    }

    private boolean mustEnd() {
        return runs.isOver() || pooled.visited().size() > MOST_RUNS_PER_PARAMETER * coordinates.guesses().length;
    }

    private void add(double[] values) {
        pooled = pooled.and(values, runs.thorough(values, held, leastDraws));
    }

    private Maximum maximum(double[] start) {
        return Maximum.of(pooled::newSurface, coordinates, List.of(start), Profile.Flatness.SAMPLED, effort.threads());
    }

    private List<Needed> uncovered(Maximum maximum) {
        Stream<Needed> limits = IntStream.range(0, maximum.intervals().size())
                .boxed()
                .flatMap(i -> {
                    Profile.Interval interval = maximum.intervals().get(i);
                    return Stream.of(
                            new Needed(interval.low().values(), i),
                            new Needed(interval.high().values(), i));
                });
        return Stream.concat(Stream.of(new Needed(maximum.peak().values(), -1)), limits)
                .filter(needed -> !isCovered(needed, maximum))
                .toList();
    }

    private boolean isCovered(Needed needed, Maximum maximum) {
        if (pooled.effectiveDraws(needed.values) < COVERED * drawsOfOneRun()) {
            return false;
        }
        int i = needed.parameter;
        if (i < 0) {
            return true;
        }
        Profile.Interval interval = maximum.intervals().get(i);
        double reach = NEAR * (interval.high().values()[i] - interval.low().values()[i]) / 2;
        return pooled.visited().stream().anyMatch(run -> Math.abs(run[i] - needed.values[i]) <= reach);
    }

    private double drawsOfOneRun() {
        return (double) Math.min(FIRST_HELD, effort.draws().orElse(FIRST_HELD));
    }

    /** It stops short of the goal, which may be on a bound, where chains would have zeros that they cannot cross. */
    private double[] toward(double[] goal) {
        double[] nearest =
                Collections.min(pooled.visited(), Comparator.comparingDouble(run -> coordinates.distance(run, goal)));
        double share = 0.9;
        while (share > 0.1 && pooled.effectiveDraws(between(nearest, goal, share)) < WITHIN_REACH * drawsOfOneRun()) {
            share *= 0.75;
        }
        return between(nearest, goal, share);
    }

    private List<double[]> rivals(List<End> ends, End best, Maximum maximum) {
        return ends.stream()
                .filter(end -> !end.equals(best) && end.logLikelihood > best.logLikelihood - FAR_LOWER)
                .map(End::peak)
                .filter(values -> !maximum.holds(values) && isBeyondDraws(values, maximum))
                .toList();
    }

    /** Draws that are all alike seem worth their number anywhere, but they make another peak seem far lower. */
    private boolean isBeyondDraws(double[] values, Maximum maximum) {
        return pooled.effectiveDraws(values) < WITHIN_REACH * drawsOfOneRun()
                || pooled.newSurface().at(values) < maximum.peak().logLikelihood() - FAR_LOWER;
    }

    /** Arrays are equal only to themselves, which is enough, since a run that is repeated is given the same one. */
    private static List<double[]> distinct(List<double[]> visited) {
        return visited.stream().distinct().toList();
    }

    private static double[] between(double[] from, double[] to, double share) {
        return IntStream.range(0, from.length)
                .mapToDouble(i -> from[i] + share * (to[i] - from[i]))
                .toArray();
    }
}
