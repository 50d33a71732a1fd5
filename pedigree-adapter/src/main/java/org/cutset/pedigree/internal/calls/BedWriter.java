package org.cutset.pedigree.internal.calls;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntFunction;

/** Writes PLINK's .bed. */
public final class BedWriter {
    private BedWriter() {}

    /**
     * Writes these individuals as the samples.
     *
     * @param calls for a marker, everyone's copies of its counted allele, or {@link Calls#MISSING}
     */
    public static void write(int[] individuals, int markers, IntFunction<int[]> calls, OutputStream out)
            throws IOException {
        out.write(BedReader.MAGIC);
        for (int marker = 0; marker < markers; marker++) {
            int[] copies = calls.apply(marker);
            byte[] row = new byte[Calls.rowBytes(individuals.length)];
            for (int sample = 0; sample < individuals.length; sample++) {
                Calls.pack(copies[individuals[sample]], row, 0, sample);
            }
            out.write(row);
        }
    }
}
