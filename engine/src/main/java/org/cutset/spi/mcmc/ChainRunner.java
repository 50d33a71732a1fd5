package org.cutset.spi.mcmc;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Effort;
import org.cutset.spi.mcmc.convergence.Summary;
import org.cutset.spi.mcmc.convergence.Verdict;
import org.cutset.spi.threads.Cancellation;
import org.cutset.spi.threads.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Runs chains in rounds of one batch each. A chain's stream depends on the seed and its number alone, and decisions
 * are made between rounds, so the result is the same on any number of threads.
 */
public final class ChainRunner {
    /** Shorter batches may all miss a rare event, and so claim too small an error. */
    private static final int TRUSTED_BATCH = 64;

    /** Where draws are cheap, a batch takes so many operations: no one waits for them, and they show rarer events. */
    private static final double QUICK_BATCH = 2e6;

    /** After a draw of more operations than this, the clock is always read. */
    private static final double SLOW_DRAW = 1e6;

    private static final int MOST_BATCHES = 32;
    private static final int FEWEST_BATCHES = 8;
    private static final int ROUNDS_PER_LOOK = 4;

    /** While a run doubles in length, the judge is asked so many times. */
    private static final int LOOKS_PER_DOUBLING = 4;

    /** Watches a run. */
    public interface Judge {
        /** Whether the run must end now. Called often, from any thread. */
        boolean mustStop();

        /** Whether the estimates so far are good enough. */
        boolean isSatisfied(Summary summary);

        /** Hears that the burn-in is over, so that from now on the run has a result to give if it is ended. */
        default void keepingBegins() {}

        /** Hears that every chain has just been flushed, so that the run can be saved and later resumed. */
        default void roundEnded() {}
    }

    /** Receives each kept draw, on the thread of its chain. */
    public interface Listener {
        void kept(int chain, Chain state);
    }

    private final Kernel kernel;
    private final Chain[] chains;
    private final int threads;
    private final int drawsPerCheck;
    private int capacity;
    private final Judge judge;
    private Listener listener = (_chain, _state) -> {};
    private boolean cutShort;
    private boolean burntIn;
    private @Nullable BatchMeans current;

    /** Starts the chains. */
    public ChainRunner(Kernel kernel, int chainCount, long seed, int threads, long memory, Judge judge) {
        this.kernel = kernel;
        this.threads = threads;
        drawsPerCheck = kernel.drawCost() > SLOW_DRAW ? 1 : 8;
        this.judge = judge;
        int states = kernel.quantities();
        int batches = MOST_BATCHES;
        while (batches > FEWEST_BATCHES
                && BatchMeans.bytes(chainCount, states, batches) > (double) Math.min(memory, 1L << 28)) {
            batches /= 2;
        }
        capacity = batches;
        SplittableRandom root = new SplittableRandom(seed);
        List<SplittableRandom> streams =
                Stream.generate(root::split).limit(chainCount).toList();
        chains = new Chain[chainCount];
        Parallel.run(chainCount, threads, () -> c -> chains[c] = kernel.start(streams.get(c)));
    }

    public List<Chain> chains() {
        return List.of(chains);
    }

    public void listen(Listener newListener) {
        listener = newListener;
    }

    /** The mean over the chains. */
    double rejectionRate() {
        return Arrays.stream(chains).mapToDouble(Chain::rejectionRate).average().orElse(0);
    }

    /** Whether the judge ended the last run before it was done. */
    boolean wasCutShort() {
        return cutShort;
    }

    /** Whether the batches are many and long enough for their spread to mean something. */
    public boolean isLongEnough() {
        return current != null && current.batches() >= capacity / 2 && current.batchSize() >= TRUSTED_BATCH;
    }

    /** What a caller is told of a run that has ended with so many draws, under this verdict. */
    public Diagnostics diagnostics(Verdict verdict, long draws, Effort effort, List<Diagnostics.Mode> modes) {
        List<String> doubts = verdict.doubts();
        if (doubts.isEmpty() && cutShort && !isLongEnough()) {
            doubts = List.of("the run was too short to judge");
        }
        return new Diagnostics(
                draws,
                chains.length,
                verdict.error().value(),
                verdict.sampleSize().map(Verdict.Worst::value).orElse((double) draws),
                verdict.rhat().value(),
                rejectionRate(),
                effort.seed(),
                effort.ending(cutShort),
                verdict.worst().get(),
                doubts,
                modes);
    }

    /** Saves the batches at the end of a round, or restores them before a run. The chains are the caller's to keep. */
    public void saveOrRestore(SavedState saved) {
        capacity = saved.saveOrRestore(capacity);
        current = current == null ? newBatches(0) : current;
        current.saveOrRestore(saved);
        burntIn = true;
    }

    /** Keeps exactly this many draws in all, unless the judge ends the run. */
    public Summary runFor(long draws, long burnIn) {
        long each = draws / chains.length;
        BatchMeans batches = begin(Math.max(1, (each + capacity - 2) / (capacity - 1)), burnIn);
        long rounds = each / batches.batchSize();
        for (long round = batches.batches(); round < rounds && !cutShort; round++) {
            runRound(batches);
            if (round % ROUNDS_PER_LOOK == ROUNDS_PER_LOOK - 1) {
                judge.isSatisfied(summarize(batches, 0));
            }
        }
        if (!cutShort) {
            Parallel.run(chains.length, threads, () -> c -> {
                long rest = each - rounds * batches.batchSize() + (c < draws % chains.length ? 1 : 0);
                if (rest > 0) {
                    keep(c, rest, false);
                    batches.addRemainder(c, flush(c), rest);
                }
            });
        }
        return summarize(batches, 0);
    }

    /**
     * Runs until the judge is satisfied or ends the run.
     *
     * @param burnIn moves to discard in each chain; if empty, the first batch, which grows with the run
     */
    public Summary runUntilSatisfied(OptionalLong burnIn) {
        double worthFlushing = 4 * kernel.flushCost() / kernel.drawCost();
        double quick = QUICK_BATCH / kernel.drawCost();
        double shortest = Math.max(
                Math.min(TRUSTED_BATCH, 1e7 / kernel.drawCost()), Math.min(1024, Math.max(quick, worthFlushing)));
        BatchMeans batches = begin((long) shortest + 1, burnIn.orElse(0));
        int warmUp = burnIn.isPresent() ? 0 : 1;
        while (!cutShort) {
            if (batches.batches() > 0 && batches.batches() % (capacity / 2 / LOOKS_PER_DOUBLING) == 0) {
                Summary summary = summarize(batches, warmUp);
                if (judge.isSatisfied(summary) && isLongEnough()) {
                    return summary;
                }
            }
            runRound(batches);
        }
        return summarize(batches, batches.batches() > 2 ? warmUp : 0);
    }

    private Summary summarize(BatchMeans batches, int warmUp) {
        Summary summary = batches.summarize(warmUp);
        for (int i = 0; i < summary.means.length; i++) {
            if (kernel.isExact(i)) {
                summary.means[i] = batches.overallMean(i);
                summary.errors[i] = 0;
            }
        }
        return summary;
    }

    private BatchMeans begin(long batchSize, long burnIn) {
        if (current == null) {
            discard(burnIn);
            burntIn = !judge.mustStop();
            current = newBatches(batchSize);
        }
        if (burntIn) {
            judge.keepingBegins();
        }
        return current;
    }

    private BatchMeans newBatches(long batchSize) {
        return new BatchMeans(chains.length, kernel.quantities(), kernel.hasSquares(), capacity, batchSize);
    }

    private void discard(long moves) {
        Parallel.run(chains.length, threads, () -> c -> {
            for (long move = 0; move < moves && !judge.mustStop(); move++) {
                Cancellation.check();
                chains[c].advance(false);
            }
        });
    }

    /** A round that is cut short is dropped whole, unless it is the first, so that the chains stay equally long. */
    private void runRound(BatchMeans batches) {
        double[][] sums = new double[chains.length][];
        long[] kept = new long[chains.length];
        boolean first = batches.batches() == 0;
        Parallel.run(chains.length, threads, () -> c -> {
            kept[c] = keep(c, batches.batchSize(), true);
            sums[c] = flush(c);
        });
        cutShort = Arrays.stream(kept).anyMatch(count -> count < batches.batchSize());
        for (int c = 0; c < chains.length; c++) {
            if (!cutShort) {
                batches.add(c, sums[c]);
            } else if (first) {
                batches.addRemainder(c, sums[c], kept[c]);
            }
        }
        if (!cutShort) {
            batches.endRound();
            if (burntIn) {
                judge.roundEnded();
            }
            cutShort = judge.mustStop();
        }
    }

    /** Keeps at least one draw, so that there is always an estimate, and returns how many. */
    private long keep(int chain, long draws, boolean stoppable) {
        long kept = 0;
        do {
            Cancellation.check();
            chains[chain].advance(true);
            listener.kept(chain, chains[chain]);
        } while (++kept < draws && !(stoppable && kept % drawsPerCheck == 0 && judge.mustStop()));
        return kept;
    }

    private double[] flush(int chain) {
        double[] sums = new double[kernel.quantities()];
        chains[chain].flush(sums);
        return sums;
    }
}
