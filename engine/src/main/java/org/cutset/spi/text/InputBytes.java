package org.cutset.spi.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cutset.InvalidInputException;
import org.cutset.Remedy;
import org.cutset.spi.threads.Cancellation;

/**
 * The bytes of a user's file or pipe, unpacked if it is gzipped. A fault in reading is a refusal that names the file.
 */
final class InputBytes extends InputStream {
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final Function<IOException, InvalidInputException> refusal;
    private final boolean owned;

    private InputBytes(InputStream in, boolean owned, Function<IOException, InvalidInputException> refusal) {
        this.in = in;
        this.owned = owned;
        this.refusal = refusal;
    }

    /** Opens a file; the path {@code -} is standard input. */
    static InputBytes open(String name, Path path, Consumer<Guess> guesses) {
        boolean isFile = !InputFile.isStandardInput(path);
        if (isFile && Files.isDirectory(path)) {
            throw new InvalidInputException(name + ": this is a folder, not a file");
        }
        Function<IOException, InvalidInputException> unreadable = fault -> unreadable(name, fault);
        try {
            // This class never asks how much is left, as a buffer would, and as a pipe cannot say.
            BufferedInputStream raw = new BufferedInputStream(
                    new InputBytes(isFile ? Files.newInputStream(path) : System.in, isFile, unreadable), BUFFER);
            return GzipMembers.startsAt(raw) ? unpacking(raw, name, guesses) : new InputBytes(raw, true, unreadable);
        } catch (IOException e) {
            throw unreadable.apply(e);
        }
    }

    private static InputBytes unpacking(BufferedInputStream raw, String name, Consumer<Guess> guesses)
            throws IOException {
        Function<IOException, InvalidInputException> damaged =
                fault -> new InvalidInputException(name + ": the gzip data are damaged or cut short", fault);
        Guess cutShort = new Guess(
                "the file lacks the empty block that ends BGZF, so it was probably cut short, and its last lines lost",
                Remedy.of(""),
                true);
        try {
            return new InputBytes(new GzipMembers(raw, () -> guesses.accept(cutShort)), true, damaged);
        } catch (IOException e) {
            raw.close();
            throw damaged.apply(e);
        }
    }

    private static InvalidInputException unreadable(String name, IOException fault) {
        Cancellation.check();
        String cause = fault instanceof NoSuchFileException
                ? "no such file"
                : fault instanceof AccessDeniedException
                        ? "no permission to read it"
                        : "cannot be read: " + fault.getMessage();
        return new InvalidInputException(name + ": " + cause, fault);
    }

    @Override
    public int read() {
        try {
            return in.read();
        } catch (IOException e) {
            throw refusal.apply(e);
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        Cancellation.check();
        try {
            return in.read(buffer, offset, length);
        } catch (IOException e) {
            throw refusal.apply(e);
        }
    }

    @Override
    public byte[] readNBytes(int most) {
        Cancellation.check();
        try {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw refusal.apply(e);
        }
    }

    @Override
    public void close() {
        try {
            if (owned) {
                in.close();
            }
        } catch (IOException e) {
            throw refusal.apply(e);
        }
    }
}
