package org.cutset.pedigree.internal.linkage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.cutset.pedigree.internal.descent.Descent;
import org.cutset.spi.numeric.Categorical;
import org.cutset.spi.threads.Cancellation;

/**
 * Brings a chain to its start. Each marker's start was found alone, so they begin unlinked and are linked by degrees.
 *
 * <p>That can end in a mode which needs so many recombinations that it has no weight, and which no move leaves. So
 * where the work allows, it is done a few times, and one end is drawn by its importance weight (Neal 2001, Statistics
 * and Computing 11:125-139). Each chain does this alone, so they can still disagree where several modes have weight.
 */
final class AnnealedStart {
    private static final int FEWEST_SWEEPS = 16;
    private static final int MOST_SWEEPS = 150;
    /** The sweeps are split into as many annealings as can each have this many. */
    private static final int ENOUGH_SWEEPS = 50;

    private static final double MOST_OPERATIONS = 3e8;

    private final FamilyChromosome segment;
    private final int annealings;
    private final int sweeps;

    /** Takes longer where the posterior may have separate modes, as far as the cost of a sweep allows. */
    AnnealedStart(FamilyChromosome segment, boolean expectsModes, double sweepCost) {
        this.segment = segment;
        int allSweeps = expectsModes
                ? (int) Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, MOST_OPERATIONS / sweepCost))
                : FEWEST_SWEEPS;
        annealings = Math.max(1, allSweeps / ENOUGH_SWEEPS);
        sweeps = allSweeps / annealings;
    }

    /** Whether it searches among modes, and does not only link the markers. */
    boolean isThorough() {
        return sweeps > FEWEST_SWEEPS;
    }

    /**
     * Takes a descent whose markers were started alone, and leaves it under the map's chances of recombination.
     *
     * @param clock the share of the time that is used; where that runs short, the markers are linked in fewer sweeps
     */
    void anneal(Descent descent, Runnable sweep, DoubleSupplier clock, RandomGenerator random) {
        double[] weights = new double[annealings];
        weights[0] = annealOnce(descent, sweep, clock);
        List<List<byte[]>> ends = new ArrayList<>(List.of(descent.copyIndicators()));
        while (ends.size() < annealings && clock.getAsDouble() < 0.5) {
            descent.setIndicators(segment.drawStart(random));
            weights[ends.size()] = annealOnce(descent, sweep, clock);
            ends.add(descent.copyIndicators());
        }
        if (ends.size() > 1) {
            Categorical.exponentiate(weights, 0, ends.size());
            double total = Categorical.total(weights, ends.size());
            descent.setIndicators(ends.get(Categorical.draw(weights, 0, ends.size(), total, random)));
        }
    }

    /** Returns the logarithm of the end's importance weight. */
    private double annealOnce(Descent descent, Runnable sweep, DoubleSupplier clock) {
        descent.setRecombination(linkedBy(0));
        double logWeight = 0;
        for (int done = 0; done < sweeps && clock.getAsDouble() < 1; done++) {
            Cancellation.check();
            // The clock counts only once it is well on, so that an ample limit leaves a seed its result.
            double progress = Math.max((double) done / sweeps, Math.min(1, 2 * clock.getAsDouble() - 1));
            // Many offspring fix their parent's haplotypes while linkage is still weak, so a search lingers there.
            logWeight += relink(descent, linkedBy(isThorough() ? progress * progress : progress));
            sweep.run();
        }
        return logWeight + relink(descent, segment.chromosome().recombination());
    }

    /** The chances of recombination: one half at degree 0, and the map's at 1. */
    private double[] linkedBy(double degree) {
        return Arrays.stream(segment.chromosome().recombination())
                .map(chance -> chance * Math.pow(0.5 / chance, 1 - degree))
                .toArray();
    }

    /** Returns the logarithm of how much likelier the change makes the descent. */
    private static double relink(Descent descent, double[] recombination) {
        double before = descent.logLinkage();
        descent.setRecombination(recombination);
        return descent.logLinkage() - before;
    }
}
