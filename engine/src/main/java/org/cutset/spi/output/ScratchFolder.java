package org.cutset.spi.output;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cutset.InvalidInputException;

/** A folder for working files, which goes when it is closed or the program ends. */
public final class ScratchFolder implements AutoCloseable {
    private final Path path;
    private final Thread atExit = new Thread(this::remove);

    public ScratchFolder(Path parent) {
        try {
            path = Files.createTempDirectory(parent.toAbsolutePath(), "cutset-");
        } catch (IOException e) {
            throw new InvalidInputException(parent + ": a working folder cannot be made there", e);
        }
        Runtime.getRuntime().addShutdownHook(atExit);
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

    private void remove() {
        File[] files = path.toFile().listFiles();
        if (files != null) {
            Arrays.stream(files).forEach(File::delete);
        }
        path.toFile().delete();
    }
}
