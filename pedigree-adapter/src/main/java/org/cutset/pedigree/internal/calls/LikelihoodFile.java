package org.cutset.pedigree.internal.calls;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import org.cutset.InvalidInputException;
import org.cutset.spi.threads.Cancellation;

/**
 * The {@link Likelihoods} of sequence data on disk, beside the {@link Calls} of the same VCF. Where they are
 * {@link Likelihoods#NONE}, the call serves.
 *
 * @param rowOf for each row of the calls, its row here, or -1 if it has none
 */
public record LikelihoodFile(String file, int[] rowOf) implements Serializable {
    /** Reads the likelihoods that go with {@link Calls#read}. */
    public void read(Calls calls, int first, int count, int[][] bySample) {
        ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * calls.bandSize());
        try (FileChannel channel = FileChannel.open(Path.of(file))) {
            for (int m = 0; m < count; m++) {
                long own = rowOf[calls.used()[first + m]];
                if (own < 0) {
                    Arrays.fill(bySample[m], Likelihoods.NONE);
                } else {
                    Calls.readFully(channel, row.clear(), own * row.capacity());
                    Arrays.setAll(bySample[m], sample -> row.getInt(Integer.BYTES * calls.samples()[sample]));
                }
            }
        } catch (IOException e) {
            Cancellation.check();
            throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }
}
