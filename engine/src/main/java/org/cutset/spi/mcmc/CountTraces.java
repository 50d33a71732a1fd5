package org.cutset.spi.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Some counts in every so many draws of each chain. Each chain is written by one thread at a time. When a chain's room
 * is used up, every other draw is dropped, so memory does not grow with the run.
 */
public final class CountTraces {
    private final List<List<int[]>> byChain;
    private final long[] periods;
    private final long[] kept;
    private final int capacity;

    /**
     * Starts with no draws.
     *
     * @param period of so many kept draws, one is counted
     * @param capacity the most draws to hold for a chain; even
     */
    public CountTraces(int chains, int period, int capacity) {
        this.capacity = capacity;
        byChain = Stream.<List<int[]>>generate(ArrayList::new).limit(chains).toList();
        periods = new long[chains];
        Arrays.fill(periods, period);
        kept = new long[chains];
    }

    /** Hears that a chain has kept a draw, and takes its counts if it is due. */
    public void offer(int chain, Supplier<int[]> counts) {
        if (kept[chain]++ % periods[chain] != 0) {
            return;
        }
        List<int[]> trace = byChain.get(chain);
        if (trace.size() == capacity) {
            IntStream.range(0, capacity / 2).forEach(i -> trace.set(i, trace.get(2 * i)));
            trace.subList(capacity / 2, capacity).clear();
            periods[chain] *= 2;
        }
        trace.add(counts.get());
    }

    /** One count in each chain, over the same draws of each: the last so many of those that all have kept. */
    public int[][] last(long draws, int count) {
        long period = Arrays.stream(periods).max().orElseThrow();
        long end = (Arrays.stream(kept).min().orElseThrow() + period - 1) / period;
        int length = (int) Math.max(1, Math.min(end, (draws + period - 1) / period));
        int[][] traces = new int[kept.length][length];
        for (int chain = 0; chain < kept.length; chain++) {
            for (int i = 0; i < length; i++) {
                traces[chain][i] =
                        byChain.get(chain).get((int) ((end - length + i) * (period / periods[chain])))[count];
            }
        }
        return traces;
    }
}
