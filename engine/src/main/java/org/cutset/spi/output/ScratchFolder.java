package org.cutset.spi.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.cutset.InvalidInputException;

/** A folder for working files, which goes when it is closed or the program ends. */
public final class ScratchFolder implements AutoCloseable {
    private static final int MOST_ATTEMPTS = 20;

    private final Path path;
    private final Thread atExit = new Thread(this::remove);

    public ScratchFolder(Path parent) {
        try {
            path = Files.createTempDirectory(parent.toAbsolutePath(), "cutset-");
        } catch (IOException e) {
            throw new InvalidInputException(parent + ": a working folder cannot be made there", e);
        }
        try {
            Runtime.getRuntime().addShutdownHook(atExit);
        } catch (IllegalStateException e) {
            remove();
            throw new CancellationException("the program is ending");
        }
    }

    /** One among the system's temporary files. */
    public ScratchFolder() {
        this(Path.of(System.getProperty("java.io.tmpdir")));
    }

    public Path path() {
        return path;
    }

    @Override
    public void close() {
        remove();
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException e) {
            // The program is ending already.
        }
    }

    /** After a signal, threads may still add files, until the folder is gone. */
    private void remove() {
        File folder = path.toFile();
        for (int attempt = 0; attempt < MOST_ATTEMPTS && !folder.delete(); attempt++) {
            File[] files = folder.listFiles();
            if (files == null) {
                return;
            }
            Arrays.stream(files).forEach(File::delete);
        }
    }
}
