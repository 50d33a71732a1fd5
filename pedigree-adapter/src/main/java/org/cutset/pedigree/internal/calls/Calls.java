package org.cutset.pedigree.internal.calls;

import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.spi.threads.Cancellation;

/**
 * Genotypes on disk, at two bits each in PLINK's code. The samples come in bands, and each band has a row for each
 * marker. A .bed is one band.
 *
 * @param start where the first band starts
 * @param samples the place in the file of each sample that is used, in rising order
 * @param rows the rows in a band
 * @param used the row of each marker that is used
 */
public record Calls(String file, long start, int[] samples, int bandSize, int rows, int[] used)
        implements Serializable {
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

    /** All the samples and markers of a file. */
    static Calls of(Path file, long start, int samples, int bandSize, int markers) {
        return new Calls(
                file.toAbsolutePath().toString(),
                start,
                IntStream.range(0, samples).toArray(),
                bandSize,
                markers,
                IntStream.range(0, markers).toArray());
    }

    /** The same calls, of only some of the samples and rows. */
    Calls select(int[] someSamples, int[] someRows) {
        return new Calls(file, start, someSamples, bandSize, rows, someRows);
    }

    /** The same calls, with these of the markers in this order. */
    public Calls inOrder(int[] markers) {
        return select(samples, Arrays.stream(markers).map(m -> used[m]).toArray());
    }

    /** Whether anyone has the counted allele at a marker. */
    boolean holdsCounted(int marker) {
        byte[][] calls = new byte[1][samples.length];
        read(marker, 1, calls);
        return IntStream.range(0, samples.length).anyMatch(sample -> calls[0][sample] == 1 || calls[0][sample] == 2);
    }

    /** Reads every sample's calls at some markers. */
    public void read(int first, int count, byte[][] bySample) {
        int rowBytes = rowBytes(bandSize);
        ByteBuffer row = ByteBuffer.allocate(rowBytes);
        byte[] packed = row.array();
        try (FileChannel channel = FileChannel.open(Path.of(file))) {
            for (int from = 0, to = 0; from < samples.length; from = to) {
                int band = samples[from] / bandSize;
                while (to < samples.length && samples[to] / bandSize == band) {
                    to++;
                }
                for (int m = 0; m < count; m++) {
                    readFully(channel, row.clear(), start + ((long) band * rows + used[first + m]) * rowBytes);
                    for (int sample = from; sample < to; sample++) {
                        int place = samples[sample] - band * bandSize;
                        bySample[m][sample] = CALLS[(packed[place >> 2] >> (2 * (place & 3))) & 3];
                    }
                }
            }
        } catch (IOException e) {
            Cancellation.check();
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
