package org.cutset.pedigree.internal.calls;

import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.cutset.InvalidInputException;

/**
 * Genotypes on disk, at two bits each in PLINK's code. The samples come in bands, and each band has a row for each marker. A .bed is one band.
 *
 * @param start where the first band starts
 * @param rows the rows in a band
 * @param used the row of each marker that is used
 */
public record Calls(String file, long start, int samples, int bandSize, int rows, int[] used) implements Serializable {
    /** A call is the copies of the counted allele, or this. */
    public static final byte MISSING = 3;

    private static final byte[] CALLS = {2, MISSING, 1, 0};
    private static final int[] CODES = {3, 2, 0, 1};

    /** Adds a call to a row of zeros that starts at an offset. */
    public static void pack(int call, byte[] row, int offset, int sample) {
        row[offset + (sample >> 2)] |= (byte) (CODES[call] << (2 * (sample & 3)));
    }

    public static int rowBytes(int samples) {
        return (samples + 3) / 4;
    }

    /** Reads every sample's calls at some markers. */
    public void read(int first, int count, byte[][] bySample) {
        int rowBytes = rowBytes(bandSize);
        ByteBuffer row = ByteBuffer.allocate(rowBytes);
        byte[] packed = row.array();
        try (FileChannel channel = FileChannel.open(Path.of(file))) {
            for (int from = 0; from < samples; from += bandSize) {
                for (int m = 0; m < count; m++) {
                    readFully(
                            channel,
                            row.clear(),
                            start + ((long) (from / bandSize) * rows + used[first + m]) * rowBytes);
                    for (int sample = 0, end = Math.min(bandSize, samples - from); sample < end; sample++) {
                        bySample[m][from + sample] = CALLS[(packed[sample >> 2] >> (2 * (sample & 3))) & 3];
                    }
                }
            }
        } catch (IOException e) {
            throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
        }
    }

    public static void readFully(FileChannel channel, ByteBuffer buffer, long position) throws IOException {
        while (buffer.hasRemaining()) {
            if (channel.read(buffer, position + buffer.position()) < 0) {
                throw new EOFException("the file has become shorter");
            }
        }
    }
}
