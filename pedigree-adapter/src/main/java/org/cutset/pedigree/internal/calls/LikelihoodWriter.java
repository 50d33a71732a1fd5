package org.cutset.pedigree.internal.calls;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cutset.spi.graph.IntList;
import org.jspecify.annotations.Nullable;

/** Writes a {@link LikelihoodFile}, if any site has likelihoods. */
final class LikelihoodWriter implements Closeable {
    private final Path file;
    private final IntList rowOf = new IntList();
    private @Nullable OutputStream out;
    private int rows;

    LikelihoodWriter(Path file) {
        this.file = file;
    }

    /** Adds the likelihoods of the next row of calls, which may be none. */
    void add(int[] likelihoods) throws IOException {
        rowOf.add(likelihoods.length == 0 ? -1 : rows++);
        if (likelihoods.length > 0) {
            out = out == null ? new BufferedOutputStream(Files.newOutputStream(file), 1 << 16) : out;
            ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * likelihoods.length);
            row.asIntBuffer().put(likelihoods);
            out.write(row.array());
        }
    }

    Optional<LikelihoodFile> written() {
        return rows == 0
                ? Optional.empty()
                : Optional.of(new LikelihoodFile(file.toAbsolutePath().toString(), rowOf.toArray()));
    }

    @Override
    public void close() throws IOException {
        if (out != null) {
            out.close();
        }
    }
}
