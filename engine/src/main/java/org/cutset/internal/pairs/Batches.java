package org.cutset.internal.pairs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The latest draws of some chains, cut into batches of equal length.
 *
 * @param perChain the number of batches in each chain
 * @param length the draws in each batch
 */
record Batches(List<StateBits> chains, int perChain, int length) {
    private static final int WORDS_AT_ONCE = 4;

    /**
     * One variable's draws.
     *
     * @param states the original numbers of those that were drawn, with the commonest last
     * @param bits for each of them but the last, the words of one batch after another
     * @param counts for each of them, its draws in each batch
     * @param isComplete whether every live state was drawn
     */
    record Drawn(int[] states, long[][] bits, int[][] counts, boolean isComplete) {}

    /** About so many batches, of what is held of each chain's last draws. */
    static Batches of(List<StateBits> chains, long lastDraws, int wanted) {
        int held = chains.stream()
                .mapToInt(chain -> chain.heldOfLast(lastDraws))
                .min()
                .orElseThrow();
        int perChain = Math.min(held, (wanted + chains.size() - 1) / chains.size());
        return new Batches(chains, perChain, held / perChain);
    }

    int count() {
        return chains.size() * perChain;
    }

    long draws() {
        return (long) count() * length;
    }

    /** The draws of the variable that has these live states, the first of which has this number in the chains. */
    Drawn drawn(int firstState, int[] live) {
        long[][] bits = IntStream.range(0, live.length)
                .mapToObj(state -> bits(firstState + state))
                .toArray(long[][]::new);
        int[][] counts = Arrays.stream(bits)
                .map(own -> IntStream.range(0, count())
                        .map(batch -> ones(own, batch))
                        .toArray())
                .toArray(int[][]::new);
        long[] totals = Arrays.stream(counts)
                .mapToLong(own -> Arrays.stream(own).asLongStream().sum())
                .toArray();
        List<Integer> seen = IntStream.range(0, live.length)
                .filter(state -> totals[state] > 0)
                .boxed()
                .sorted(Comparator.comparingLong(state -> totals[state]))
                .toList();
        return new Drawn(
                seen.stream().mapToInt(state -> live[state]).toArray(),
                seen.stream().limit(seen.size() - 1L).map(state -> bits[state]).toArray(long[][]::new),
                seen.stream().map(state -> counts[state]).toArray(int[][]::new),
                seen.size() == live.length);
    }

    /**
     * Some columns' draws, with their states side by side.
     *
     * @param first the place of the first of them among the statistic's columns
     * @param bits by word, and then by state, without each column's last
     * @param counts by batch and state
     */
    record Stretch(int first, Drawn[] columns, int[][] states, long[][] bits, double[][] counts) {}

    Stretch stretch(int first, Drawn[] columns) {
        long[][] byState = Arrays.stream(columns)
                .flatMap(column -> Arrays.stream(column.bits()))
                .toArray(long[][]::new);
        long[][] byWord = new long[count() * words()][byState.length];
        for (int state = 0; state < byState.length; state++) {
            for (int w = 0; w < byWord.length; w++) {
                byWord[w][state] = byState[state][w];
            }
        }
        return new Stretch(
                first,
                columns,
                Arrays.stream(columns).map(Drawn::states).toArray(int[][]::new),
                byWord,
                IntStream.range(0, count())
                        .mapToObj(batch -> Arrays.stream(columns)
                                .flatMap(column -> Arrays.stream(column.counts()))
                                .mapToDouble(counts -> counts[batch])
                                .toArray())
                        .toArray(double[][]::new));
    }

    /**
     * Fills a table with the pairs' distributions in all draws, and then in those without each batch in turn.
     *
     * @return the share of the draws that are in cells which only one batch has seen, summed over the pairs
     */
    double tabulate(Drawn row, Stretch stretch, PairTable table) {
        table.reset(row.states(), stretch.states());
        int last = row.bits().length;
        for (int i = 0; i < last; i++) {
            countCells(row.bits()[i], row.counts()[i], stretch, table.cells[i]);
        }
        // The commonest state has what the others leave.
        for (int b = 0; b < count(); b++) {
            double[] left = table.cells[last][b + 1];
            System.arraycopy(stretch.counts()[b], 0, left, 0, table.length);
            for (int i = 0; i < last; i++) {
                subtract(left, table.cells[i][b + 1], table.length);
            }
        }
        double rare = 0;
        for (int i = 0; i <= last; i++) {
            rare += leaveEachOut(table.cells[i], table.length, table.spare[0][0]);
        }
        return rare;
    }

    private void countCells(long[] bits, int[] counts, Stretch stretch, double[][] cells) {
        int[] both = new int[stretch.bits()[0].length];
        for (int b = 0; b < counts.length; b++) {
            Arrays.fill(both, 0);
            for (int w = b * words(); counts[b] > 0 && w < (b + 1) * words(); w += WORDS_AT_ONCE) {
                addCommonBits(bits, stretch.bits(), w, both);
            }
            double[] ofBatch = cells[b + 1];
            int j = 0;
            int next = 0;
            for (int[] states : stretch.states()) {
                int left = counts[b];
                for (int end = next + states.length - 1; next < end; next++) {
                    ofBatch[j++] = both[next];
                    left -= both[next];
                }
                ofBatch[j++] = left;
            }
        }
    }

    /** The hot loop. It runs over the columns' states, since a batch has too few words for a loop to pay. */
    private static void addCommonBits(long[] row, long[][] columns, int from, int[] both) {
        long first = row[from];
        long second = row[from + 1];
        long third = row[from + 2];
        long fourth = row[from + 3];
        long[] firsts = columns[from];
        long[] seconds = columns[from + 1];
        long[] thirds = columns[from + 2];
        long[] fourths = columns[from + 3];
        for (int state = 0; state < both.length; state++) {
            both[state] += Long.bitCount(first & firsts[state])
                    + Long.bitCount(second & seconds[state])
                    + Long.bitCount(third & thirds[state])
                    + Long.bitCount(fourth & fourths[state]);
        }
    }

    /** Turns each batch's counts into the others' shares, and returns the share in cells of one batch alone. */
    private double leaveEachOut(double[][] cells, int size, double[] squares) {
        double[] total = cells[0];
        Arrays.fill(total, 0, size, 0);
        Arrays.fill(squares, 0, size, 0);
        for (int b = 1; b < cells.length; b++) {
            double[] counts = cells[b];
            for (int j = 0; j < size; j++) {
                total[j] += counts[j];
                squares[j] += counts[j] * counts[j];
            }
        }
        double ofRest = 1.0 / (double) Math.max(1, draws() - length);
        for (int b = 1; b < cells.length; b++) {
            double[] counts = cells[b];
            for (int j = 0; j < size; j++) {
                counts[j] = (total[j] - counts[j]) * ofRest;
            }
        }
        double ofAll = 1.0 / (double) draws();
        double rare = 0;
        for (int j = 0; j < size; j++) {
            rare += squares[j] == total[j] * total[j] ? total[j] : 0;
            total[j] *= ofAll;
        }
        return rare * ofAll;
    }

    private static void subtract(double[] from, double[] values, int size) {
        for (int j = 0; j < size; j++) {
            from[j] -= values[j];
        }
    }

    private int ones(long[] bits, int batch) {
        return Arrays.stream(bits, batch * words(), (batch + 1) * words())
                .mapToInt(Long::bitCount)
                .sum();
    }

    /** Those of a batch, which end in zeros. */
    private int words() {
        return WORDS_AT_ONCE * ((length - 1) / (WORDS_AT_ONCE * Long.SIZE) + 1);
    }

    private long[] bits(int state) {
        long[] bits = new long[count() * words()];
        for (int batch = 0; batch < count(); batch++) {
            StateBits chain = chains.get(batch / perChain);
            int start = chain.held() - (perChain - batch % perChain) * length;
            for (int done = 0; done < length; done += Long.SIZE) {
                bits[batch * words() + done / Long.SIZE] =
                        chain.word(state, start + done, Math.min(Long.SIZE, length - done));
            }
        }
        return bits;
    }
}
