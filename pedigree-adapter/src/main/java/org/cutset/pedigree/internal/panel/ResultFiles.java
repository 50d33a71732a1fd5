package org.cutset.pedigree.internal.panel;

import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.cutset.pedigree.internal.calls.Calls;
import org.cutset.spi.output.SafeFile;
import org.cutset.spi.threads.Cancellation;

/**
 * The files of a panel's results, one for each block of markers. Each has, for every individual and then every marker
 * of the block, the chances of one and of two copies, in 65,535ths.
 */
public record ResultFiles(String folder, int individuals, int markers, int blockSize, long bufferBytes)
        implements Serializable {
    static final int WHOLE = Character.MAX_VALUE;

    /** Receives one individual's dosages. */
    public interface Reader {
        void accept(int individual, float[] dosages) throws IOException;
    }

    public int blocks() {
        return (markers + blockSize - 1) / blockSize;
    }

    int markersIn(int block) {
        return Math.min(blockSize, markers - block * blockSize);
    }

    /** A part appears whole, so a task that is run again replaces it safely. */
    void write(int block, ByteBuffer chances) {
        SafeFile.writeInScratch(file(block), out -> {
            for (int at = 0, end = 2 * Character.BYTES * individuals * markersIn(block); at < end; at += 1 << 20) {
                out.write(chances.array(), chances.arrayOffset() + at, Math.min(1 << 20, end - at));
            }
        });
    }

    /** Reads some individuals' part of a block. */
    char[] read(int block, int from, int to) throws IOException {
        int row = 2 * markersIn(block);
        ByteBuffer bytes =
                ByteBuffer.allocate(Character.BYTES * row * (to - from)).order(ByteOrder.LITTLE_ENDIAN);
        try (FileChannel channel = FileChannel.open(file(block))) {
            Calls.readFully(channel, bytes, (long) Character.BYTES * row * from);
        } catch (IOException e) {
            // An interrupt closes the file.
            Cancellation.check();
            throw e;
        }
        char[] chances = new char[row * (to - from)];
        bytes.flip().asCharBuffer().get(chances);
        return chances;
    }

    /** Turns the blocks into rows, a band of individuals at a time. */
    public void forEachIndividual(Reader reader) throws IOException {
        int band = (int) Math.max(1, bufferBytes / (2L * Character.BYTES * markers));
        float[] dosages = new float[markers];
        char[][] byBlock = new char[blocks()][];
        for (int from = 0; from < individuals; from += band) {
            int to = Math.min(individuals, from + band);
            for (int block = 0; block < byBlock.length; block++) {
                byBlock[block] = read(block, from, to);
            }
            for (int i = from; i < to; i++) {
                Cancellation.check();
                for (int block = 0; block < byBlock.length; block++) {
                    char[] chances = byBlock[block];
                    int count = markersIn(block);
                    for (int m = 0, at = 2 * count * (i - from); m < count; m++, at += 2) {
                        dosages[block * blockSize + m] =
                                Math.min(2 * WHOLE, chances[at] + 2 * chances[at + 1]) * (1f / WHOLE);
                    }
                }
                reader.accept(i, dosages);
            }
        }
    }

    private Path file(int block) {
        return Path.of(folder, "part-" + block);
    }
}
