package org.cutset.pedigree.spi.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.random.RandomGenerator;
import org.cutset.pedigree.internal.calls.BedWriter;
import org.cutset.pedigree.internal.calls.Calls;

/**
 * The calls of a dense chip, which has every marker, and of a sparse one, which has every tenth.
 *
 * @param dense who is typed on the dense chip
 * @param errorRate the chance that a call is one of the two wrong genotypes
 */
public record TwoChips(DroppedHaplotypes truth, BitSet dense, double errorRate, long seed) {
    private static final int SPARSE_STEP = 10;

    public static boolean isOnSparseChip(int marker) {
        return marker % SPARSE_STEP == 0;
    }

    /** Everyone's call at a marker, with 3 for none. */
    public int[] calls(int marker) {
        RandomGenerator random = SimulatedTyping.stream(seed, marker);
        int[] calls = truth.genotypes(marker);
        Arrays.setAll(
                calls,
                i -> dense.get(i) || isOnSparseChip(marker)
                        ? SimulatedTyping.call(calls[i], errorRate, random)
                        : Calls.MISSING);
        return calls;
    }

    /** Writes some individuals' calls, or their true genotypes, as a PLINK .bed. */
    public void writeBed(int[] individuals, boolean isTruth, OutputStream out) throws IOException {
        BedWriter.write(individuals, truth.markers(), isTruth ? truth::genotypes : this::calls, out);
    }
}
