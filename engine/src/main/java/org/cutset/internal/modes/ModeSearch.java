package org.cutset.internal.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.cutset.internal.compile.StateElimination;
import org.cutset.internal.core.Core;
import org.cutset.internal.schedule.BiasedStarts;
import org.cutset.internal.schedule.ForcedStates;
import org.cutset.internal.schedule.IterativePeeling;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.numeric.Vectors;

/**
 * Looks for the modes that iterative peeling has missed. It passes new messages from biased starts, which owe nothing
 * to the first. Then it forces each state that the heaviest mode finds unlikely, at the best connected variables
 * first. Work is counted in operations, so that the result repeats.
 */
public final class ModeSearch {
    private static final int MOST_MODES = 24;

    /** A mode is kept while Bethe's estimate gives it this share of the heaviest's weight. That may be far off. */
    private static final double LEAST_SHARE = 1e-4;

    /** A state shows a new mode if it weighs this many times what the messages gave it. */
    private static final double SURPRISE = 3;

    /** States below the first belief are all forced. Those below the second are, where that is quick. */
    private static final double UNLIKELY = 1e-3;

    private static final double UNCOMMON = 0.05;
    private static final double QUICK_WORK = 5e7;
    private static final double SAME_WEIGHT = 0.02;
    private static final double NOTICEABLE = 0.05;
    private static final int MOST_STARTS = 16;
    private static final int MOST_ORIGINS = 4;
    private static final int MOST_SWEEPS = 60;
    private static final double TOLERANCE = 2e-3;

    private final Core core;
    private final int[] offsets;
    private final BooleanSupplier stop;
    private final double sweepWork;
    private final int mostModes;
    private final List<Mode> modes = new ArrayList<>();

    /** For each state of the core, the logarithm of its weight when forced; not a number until it has been. */
    private final double[] logWeights;

    /** Peeling can leave zeros that rule out more states than the first tables did. */
    private final IntPredicate isImpossible;

    /** The mode to which forcing a state led, where it led to one. */
    private final Map<Integer, Mode> ledTo = new HashMap<>();

    /** For each state, the logarithm of its largest weight in a mode for which there was no room. */
    private final double[] logDropped;

    /** Where the first messages settled, with no state forced. */
    private final Mode unforced;

    private double workLeft;

    /**
     * Runs the search.
     *
     * @param work the most operations to spend
     * @param memory the most bytes for the modes' messages
     */
    public ModeSearch(Core core, IterativePeeling first, double work, double memory, BooleanSupplier stop) {
        this.core = core;
        this.stop = stop;
        offsets = core.offsets();
        sweepWork = first.sweepWork();
        mostModes = (int) Math.max(2, Math.min(MOST_MODES, memory / (1 + sweepWork)));
        logWeights = new double[first.beliefs().length];
        boolean[] live = new boolean[logWeights.length];
        Arrays.fill(live, true);
        new StateElimination(core.graph()).prune(live);
        Arrays.setAll(logWeights, i -> live[i] ? Double.NaN : Double.NEGATIVE_INFINITY);
        isImpossible = i -> !live[i];
        logDropped = new double[logWeights.length];
        Arrays.fill(logDropped, Double.NEGATIVE_INFINITY);
        unforced = new Mode(first);
        modes.add(unforced);
        workLeft = work;
        restart(Math.min(work / 2, Math.max(QUICK_WORK, first.sweeps() * sweepWork)));
        List<Mode> origins = new ArrayList<>();
        while (origins.size() < MOST_ORIGINS && !origins.contains(modes.get(0))) {
            origins.add(modes.get(0));
            forceStates(modes.get(0));
        }
    }

    /** The modes, heaviest first. */
    public List<Mode> modes() {
        return List.copyOf(modes);
    }

    /** Whether the heaviest mode leaves the others no noticeable share. */
    public boolean hasOneMode() {
        return modes.stream()
                        .skip(1)
                        .mapToDouble(mode -> share(mode.logWeight()))
                        .sum()
                < NOTICEABLE;
    }

    /** The mean of the beliefs of the noticeable modes. A variable in which they differ is uncertain in it. */
    public double[] meanBeliefs() {
        List<Mode> noticeable = modes.stream()
                .filter(mode -> share(mode.logWeight()) >= NOTICEABLE)
                .toList();
        double[] mean = new double[logWeights.length];
        noticeable.forEach(mode -> Arrays.setAll(mean, i -> mean[i] + mode.beliefs()[i] / noticeable.size()));
        return mean;
    }

    Core core() {
        return core;
    }

    Mode unforced() {
        return unforced;
    }

    /**
     * For each state of the core, the logarithm of its weight outside the modes that were kept; not a number if it has
     * not been forced.
     */
    double[] logWeightsBeyondModes() {
        return IntStream.range(0, logWeights.length)
                .mapToDouble(i -> Math.max(
                        logDropped[i], modes.contains(ledTo.get(i)) ? Double.NEGATIVE_INFINITY : logWeights[i]))
                .toArray();
    }

    /** Biases are in turn random, and against all that is known. */
    private void restart(double work) {
        SplittableRandom random = new SplittableRandom(1);
        double end = workLeft - work;
        for (int start = 0; start < MOST_STARTS && workLeft > end && mayGoOn(); start++) {
            double against = start % 2 == 0 ? random.nextDouble(1, 6) : 0;
            double spread = random.nextDouble(0.5, 4);
            double[] known = likeliest();
            double[] logBias = new double[known.length];
            Arrays.setAll(logBias, i -> spread * random.nextGaussian() - against * known[i]);
            IterativePeeling messages = BiasedStarts.settle(core, logBias, TOLERANCE, MOST_SWEEPS * sweepWork, stop);
            workLeft -= (messages.sweeps() + 6) * sweepWork;
            if (messages.residual() < TOLERANCE && alike(messages.beliefs()).isEmpty()) {
                add(new Mode(messages));
            }
        }
    }

    /** A known mode that has much the same beliefs. */
    private Optional<Mode> alike(double[] beliefs) {
        return modes.stream()
                .filter(mode -> IntStream.range(0, beliefs.length)
                        .allMatch(i -> Math.abs(beliefs[i] - mode.beliefs()[i]) <= 0.5))
                .findFirst();
    }

    private void forceStates(Mode origin) {
        ForcedStates forced = new ForcedStates(origin.messages());
        int[][] factorsOf = Incidence.invert(core.graph().scopes(), core.graph().variables());
        int[] variables = IntStream.range(0, factorsOf.length)
                .boxed()
                .sorted(Comparator.comparingInt(v -> -factorsOf[v].length))
                .mapToInt(Integer::intValue)
                .toArray();
        BitSet tried = new BitSet();
        for (double limit : new double[] {UNLIKELY, UNCOMMON}) {
            double most = limit == UNLIKELY ? workLeft : Math.min(workLeft, QUICK_WORK);
            for (int v : variables) {
                for (int i = offsets[v]; i < offsets[v + 1] && forced.work() < most && mayGoOn(); i++) {
                    if (!tried.get(i) && !isImpossible.test(i) && origin.beliefs()[i] < limit) {
                        tried.set(i);
                        force(origin, forced, v, i);
                    }
                }
            }
        }
        workLeft -= forced.work();
    }

    private void force(Mode origin, ForcedStates forced, int variable, int offset) {
        int state = offset - offsets[variable];
        double logShare = forced.logWeight(variable, state);
        if (ForcedStates.conflicts(logShare) && !origin.equals(unforced)) {
            return;
        }
        logWeights[offset] = origin.logWeight() + logShare;
        ledTo.remove(offset);
        if (!isSurprising(origin, offset)) {
            return;
        }
        Optional<Mode> known = equallyHeavy(offset);
        if (known.isEmpty()) {
            Mode found = new Mode(forced.settle(variable, state, TOLERANCE, MOST_SWEEPS * sweepWork, stop));
            logWeights[offset] = found.logWeight();
            known = alike(found.beliefs());
            if (known.isEmpty() && isSurprising(origin, offset)) {
                add(found);
                known = Optional.of(found);
            }
        }
        known.ifPresent(mode -> ledTo.put(offset, mode));
    }

    private boolean isSurprising(Mode origin, int offset) {
        double logWeight = logWeights[offset];
        return share(logWeight) > LEAST_SHARE
                && Math.exp(logWeight - origin.logWeight()) > SURPRISE * origin.beliefs()[offset];
    }

    /** A known mode that holds this state and weighs what it does. One that differs more than need be weighs less. */
    private Optional<Mode> equallyHeavy(int offset) {
        return modes.stream()
                .filter(mode ->
                        mode.beliefs()[offset] > 0.5 && Math.abs(mode.logWeight() - logWeights[offset]) < SAME_WEIGHT)
                .findFirst();
    }

    private void add(Mode mode) {
        modes.add(mode);
        modes.sort(Comparator.comparingDouble(known -> -known.logWeight()));
        while (modes.size() > mostModes || share(modes.get(modes.size() - 1).logWeight()) < LEAST_SHARE) {
            Mode dropped = modes.remove(modes.size() - 1);
            Arrays.setAll(
                    logDropped, i -> Math.max(logDropped[i], dropped.logWeight() + Math.log(dropped.beliefs()[i])));
        }
    }

    /** A weight as a multiple of the heaviest mode's. */
    private double share(double logWeight) {
        return Math.exp(logWeight - modes.get(0).logWeight());
    }

    /** Each state's largest belief in any mode. */
    private double[] likeliest() {
        double[] most = new double[logWeights.length];
        modes.forEach(mode -> Vectors.max(most, mode.beliefs(), most.length));
        return most;
    }

    private boolean mayGoOn() {
        return core.graph().variables() > 0 && !stop.getAsBoolean();
    }
}
