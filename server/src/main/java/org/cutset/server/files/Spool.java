package org.cutset.server.files;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.cutset.server.limits.Refusal;
import org.cutset.spi.output.SafeFile;
import org.cutset.spi.text.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that are written once and then read: in memory while they are few, and else in a working file. Each holder
 * releases them, and they go with the last.
 */
public final class Spool {
    private static final int MOST_IN_MEMORY = 1 << 16;

    private final WorkFolder folder;
    private final String subject;
    private final long limit;
    private ByteArrayOutputStream memory = new ByteArrayOutputStream();
    private @Nullable OutputStream disk;
    private @Nullable Path file;
    private long size;
    private int holders = 1;

    Spool(WorkFolder folder, String subject, long limit) {
        this.folder = folder;
        this.subject = subject;
        this.limit = limit;
    }

    /** Writes all the bytes. If that fails, they are released. */
    public Spool fill(SafeFile.Content content) throws IOException {
        boolean isFilled = false;
        try {
            content.writeTo(new OutputStream() {
                @Override
                public void write(int one) throws IOException {
                    write(new byte[] {(byte) one}, 0, 1);
                }

                @Override
                public void write(byte[] bytes, int from, int length) throws IOException {
                    append(bytes, from, length);
                }
            });
            finish();
            isFilled = true;
            return this;
        } finally {
            if (!isFilled) {
                release();
            }
        }
    }

    /** Writes some more bytes, of which {@link #finish} marks the end. */
    public synchronized void append(byte[] bytes, int from, int length) throws IOException {
        if (size + length > limit) {
            throw Refusal.overLimit(subject + " is over the limit of " + Limits.bytes(limit));
        }
        folder.reserve(length);
        size += length;
        if (disk == null && size > MOST_IN_MEMORY) {
            moveToDisk();
        }
        Objects.requireNonNullElse(disk, memory).write(bytes, from, length);
    }

    public synchronized void finish() throws IOException {
        if (disk != null) {
            disk.close();
        }
    }

    /** The stream is of a kind that an interrupt does not close, since other jobs may share the file. */
    private void moveToDisk() throws IOException {
        file = folder.newPath("");
        disk = new BufferedOutputStream(new FileOutputStream(file.toFile()));
        memory.writeTo(disk);
        memory = new ByteArrayOutputStream(0);
    }

    public synchronized long size() {
        return size;
    }

    public synchronized InputStream open() throws IOException {
        return file == null ? new ByteArrayInputStream(memory.toByteArray()) : Files.newInputStream(file);
    }

    /** The file of the finished bytes, which from now on take no memory. */
    public synchronized Path toFile() {
        try {
            if (file == null) {
                moveToDisk();
                finish();
            }
            return Objects.requireNonNull(file);
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    /** The refusal for a disk that is full, or a working folder that is gone. */
    public static Refusal cannotWrite(IOException fault) {
        return Refusal.busy("the server cannot use its working files: " + fault.getMessage());
    }

    /** Adds a holder. */
    public synchronized Spool retain() {
        holders++;
        return this;
    }

    public synchronized void release() {
        if (--holders > 0) {
            return;
        }
        folder.free(size);
        memory = new ByteArrayOutputStream(0);
        try {
            finish();
        } catch (IOException e) {
            // What could not be written is no longer wanted.
        }
        if (file != null) {
            file.toFile().delete();
        }
    }
}
