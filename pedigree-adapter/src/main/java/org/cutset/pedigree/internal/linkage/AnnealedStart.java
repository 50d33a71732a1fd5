package org.cutset.pedigree.internal.linkage;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.cutset.pedigree.internal.descent.Descent;
import org.cutset.spi.threads.Cancellation;

/** Brings a chain to its start. Each marker's start was found alone, so they begin unlinked and are linked by degrees. */
final class AnnealedStart {
    private static final int FEWEST_SWEEPS = 16;
    private static final int MOST_SWEEPS = 150;
    private static final double MOST_OPERATIONS = 3e8;

    private final FamilyChromosome segment;
    private final int sweeps;
    private final BooleanSupplier isOver;

    /** Takes longer where the posterior may have separate modes, as far as the cost of a sweep allows. */
    AnnealedStart(FamilyChromosome segment, boolean expectsModes, double sweepCost, BooleanSupplier isOver) {
        this.segment = segment;
        this.isOver = isOver;
        sweeps = expectsModes
                ? (int) Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, MOST_OPERATIONS / sweepCost))
                : FEWEST_SWEEPS;
    }

    /** Whether it searches among modes, and does not only link the markers. */
    boolean isThorough() {
        return sweeps > FEWEST_SWEEPS;
    }

    /** Leaves the descent under the map's chances of recombination. */
    void anneal(Descent descent, Runnable sweep) {
        double[] recombination = segment.chromosome().recombination();
        for (int done = 0; done < sweeps && !isOver.getAsBoolean(); done++) {
            Cancellation.check();
            double heat = 1 - (double) done / sweeps;
            descent.setRecombination(Arrays.stream(recombination)
                    .map(chance -> chance * Math.pow(0.5 / chance, heat))
                    .toArray());
            sweep.run();
        }
        descent.setRecombination(recombination);
    }
}
