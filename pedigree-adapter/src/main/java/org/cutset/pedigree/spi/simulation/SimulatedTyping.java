package org.cutset.pedigree.spi.simulation;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.cutset.spi.threads.Cancellation;

/** What the simulations of panels share, so that any marker can be made by itself. */
public final class SimulatedTyping {
    private SimulatedTyping() {}

    /** The random numbers of one of a seed's numbered streams. */
    public static RandomGenerator stream(long seed, long number) {
        Cancellation.check();
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split();
    }

    /** A call of so many copies, which with this chance is one of the two wrong genotypes. */
    public static int call(int copies, double errorRate, RandomGenerator random) {
        return random.nextDouble() < errorRate ? (copies + 1 + random.nextInt(2)) % 3 : copies;
    }
}
