package org.cutset.internal.pairs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A share of one chain's draws of some variables, with one bit for each state in each draw. For thousands of variables
 * this is far smaller than the counts of their pairs would be. When it is full, every other draw is dropped.
 */
final class StateBits {
    private static final long EVEN_BITS = 0x5555555555555555L;

    private final int[] variables;
    private final int[] firstState;
    private final int mostBlocks;

    /** Each holds 64 draws, as a word for every state. */
    private final List<long[]> blocks = new ArrayList<>();

    private long period;
    private long offered;
    private int held;

    /**
     * Starts with no draws.
     *
     * @param firstState where each variable's states start among all, and the last one's end
     * @param mostBlocks an even number
     */
    StateBits(int[] variables, int[] firstState, int period, int mostBlocks) {
        this.variables = variables;
        this.firstState = firstState;
        this.period = period;
        this.mostBlocks = mostBlocks;
    }

    /** Hears of the next draw, and asks for its live states if it is one to hold. */
    void offer(Supplier<int[]> configuration) {
        if (offered++ % period != 0) {
            return;
        }
        if (held == Long.SIZE * mostBlocks) {
            halve();
        }
        if (held % Long.SIZE == 0) {
            blocks.add(new long[firstState[variables.length]]);
        }
        int[] states = configuration.get();
        long[] block = blocks.get(held / Long.SIZE);
        long bit = 1L << (held++ % Long.SIZE);
        for (int i = 0; i < variables.length; i++) {
            block[firstState[i] + states[variables[i]]] |= bit;
        }
    }

    int held() {
        return held;
    }

    /** How many draws each held one stands for. */
    long period() {
        return period;
    }

    /** How many are held of the last so many draws. */
    int heldOfLast(long draws) {
        return (int) Math.min(held, (draws + period - 1) / period);
    }

    /** The bits of a state in up to 64 held draws. */
    long word(int state, int from, int count) {
        int shift = from % Long.SIZE;
        long word = blocks.get(from / Long.SIZE)[state] >>> shift;
        if (shift + count > Long.SIZE) {
            word |= blocks.get(from / Long.SIZE + 1)[state] << (Long.SIZE - shift);
        }
        return count == Long.SIZE ? word : word & ((1L << count) - 1);
    }

    /** The order of draws within a block does not matter, so two blocks are interleaved. */
    private void halve() {
        for (int b = 0; b < mostBlocks / 2; b++) {
            long[] merged = blocks.get(2 * b);
            long[] next = blocks.get(2 * b + 1);
            for (int state = 0; state < merged.length; state++) {
                merged[state] = (merged[state] & EVEN_BITS) | (next[state] & ~EVEN_BITS);
            }
            blocks.set(b, merged);
        }
        blocks.subList(mostBlocks / 2, mostBlocks).clear();
        held /= 2;
        period *= 2;
    }
}
