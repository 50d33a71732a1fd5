package org.cutset.pedigree.internal.panel;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.cutset.pedigree.internal.calls.Calls;
import org.cutset.spi.numeric.Categorical;

/**
 * Reads one block of markers, solves it a few lanes at a time, writes its part, and counts what it shows. It belongs to
 * one thread.
 */
final class BlockSolver {
    private final PanelWork work;
    private final MarkerLanes lanes;
    private final FrequencyEm em;
    private final int width;
    private final byte[][] bySample;
    private final byte[] calls;
    private final double[] beliefs;
    private final ByteBuffer chances;

    BlockSolver(PanelWork work, MarkerLanes lanes) {
        this.work = work;
        this.lanes = lanes;
        em = new FrequencyEm(work.families, lanes);
        width = lanes.width();
        bySample = new byte[width][work.numbers.length];
        calls = new byte[work.families.size * width];
        beliefs = new double[3 * width];
        chances = ByteBuffer.allocate(2
                        * Character.BYTES
                        * work.parts().individuals()
                        * work.parts().blockSize())
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    PanelCounts solve(int block) {
        int count = work.parts().markersIn(block);
        int first = block * work.parts().blockSize();
        PanelCounts counts = new PanelCounts(work.numbers.length);
        for (int from = 0; from < count; from += width) {
            int used = Math.min(width, count - from);
            work.calls.read(first + from, used, bySample);
            load(used);
            em.settle(work.gain);
            store(from, used, count);
            count(first + from, used, counts);
        }
        work.parts().write(block, chances);
        return counts;
    }

    /** Each frequency starts at the share among the calls. Spare lanes repeat the last marker. */
    private void load(int used) {
        Arrays.fill(calls, Calls.MISSING);
        for (int lane = 0; lane < width; lane++) {
            byte[] own = bySample[Math.min(lane, used - 1)];
            int[] seen = new int[4];
            for (int sample = 0; sample < own.length; sample++) {
                if (!work.hidden[sample]) {
                    calls[work.numbers[sample] * width + lane] = own[sample];
                    seen[own[sample]]++;
                }
            }
            em.frequencies[lane] = work.gain > 0
                    ? (seen[1] + 2 * seen[2] + 0.5) / (2 * (seen[0] + seen[1] + seen[2]) + 1)
                    : work.choices.frequency();
        }
        lanes.load(calls, work.penetrances);
    }

    /** In the families' order, so that of the two walks through memory only the smaller is scattered. */
    private void store(int from, int used, int count) {
        for (int position : work.families.order) {
            lanes.beliefs(work.families.numberOf[position], beliefs);
            for (int lane = 0; lane < used; lane++) {
                chances.putInt(
                        4 * (position * count + from + lane),
                        (int) (beliefs[3 * lane + 1] * ResultFiles.WHOLE + 0.5)
                                | (int) (beliefs[3 * lane + 2] * ResultFiles.WHOLE + 0.5) << 16);
            }
        }
    }

    private void count(int first, int used, PanelCounts counts) {
        PanelCounts.OfMarker[] markers = new PanelCounts.OfMarker[used];
        Arrays.setAll(markers, lane -> counts.marker(first + lane, em.frequencies[lane], em.settled[lane], em.sweeps));
        for (int sample = 0; sample < work.numbers.length; sample++) {
            lanes.beliefs(work.numbers[sample], beliefs);
            for (int lane = 0; lane < used; lane++) {
                int call = bySample[lane][sample];
                if (call != Calls.MISSING && work.hidden[sample]) {
                    markers[lane].recover(
                            call,
                            beliefs[3 * lane + 1] + 2 * beliefs[3 * lane + 2],
                            Categorical.mode(beliefs, 3 * lane, 3));
                } else if (call != Calls.MISSING) {
                    counts.call(markers[lane], sample, 1 - beliefs[3 * lane + call]);
                }
            }
            for (int pair = 2 * sample; pair < 2 * sample + 2; pair++) {
                for (int lane = 0; work.parentSamples[pair] >= 0 && lane < used; lane++) {
                    counts.compare(pair, bySample[lane][sample], bySample[lane][work.parentSamples[pair]]);
                }
            }
        }
    }
}
