package org.cutset.server.files;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.cutset.server.limits.Refusal;
import org.cutset.spi.output.ScratchFolder;
import org.cutset.spi.text.Limits;

/** The server's working files, which are numbered, and together keep within a limit. It goes when it is closed. */
public final class WorkFolder implements AutoCloseable {
    private final ScratchFolder folder;
    private final long mostBytes;
    private final AtomicLong used = new AtomicLong();
    private final AtomicLong files = new AtomicLong();

    public WorkFolder(Path parent, long mostBytes) {
        folder = new ScratchFolder(parent);
        this.mostBytes = mostBytes;
    }

    /**
     * Begins some bytes.
     *
     * @param subject what they are, for the refusal of too many
     */
    public Spool newSpool(String subject, long limit) {
        return new Spool(this, subject, limit);
    }

    /** A path at which nothing is yet. */
    public Path newPath(String suffix) {
        return folder.path().resolve(files.incrementAndGet() + suffix);
    }

    /** A path at which nothing will ever be. */
    public Path absent() {
        return folder.path().resolve("absent");
    }

    void reserve(long bytes) {
        if (used.addAndGet(bytes) > mostBytes) {
            used.addAndGet(-bytes);
            throw Refusal.busy("the server's working files have reached their limit of " + Limits.bytes(mostBytes)
                    + "; delete a model or a job, or wait for other requests to end");
        }
    }

    void free(long bytes) {
        used.addAndGet(-bytes);
    }

    @Override
    public void close() {
        folder.close();
    }
}
