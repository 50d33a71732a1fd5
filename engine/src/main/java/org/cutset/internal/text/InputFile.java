package org.cutset.internal.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;

/**
 * The whole content of a user's file, decompressed if it was gzipped.
 *
 * @param name how messages refer to it
 */
public record InputFile(String name, byte[] bytes) {
    /** Reads a file; the path {@code -} is standard input. */
    public static InputFile read(Path path) {
        boolean standardInput = path.toString().equals("-");
        String name = standardInput ? "standard input" : path.toString();
        if (!standardInput && Files.isDirectory(path)) {
            throw new InvalidInputException(name + ": this is a folder, not a file");
        }
        try (InputStream raw = standardInput ? whole(System.in, name) : open(path)) {
            raw.mark(2);
            boolean gzipped = raw.read() == 0x1f && raw.read() == 0x8b;
            raw.reset();
            return new InputFile(name, readBounded(gzipped ? new GZIPInputStream(raw, 1 << 16) : raw, name));
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(name + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(name + ": no permission to read it", e);
        } catch (ZipException | EOFException e) {
            throw new InvalidInputException(name + ": the gzip data are damaged or cut short", e);
        } catch (IOException e) {
            throw new InvalidInputException(name + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static InputStream open(Path path) throws IOException {
        if (Files.isRegularFile(path)) {
            return new BufferedInputStream(Files.newInputStream(path));
        }
        try (InputStream pipe = Files.newInputStream(path)) {
            return whole(pipe, path.toString());
        }
    }

    /** A pipe cannot say how much is left, which buffering and gzip both ask. */
    private static InputStream whole(InputStream pipe, String name) throws IOException {
        return new ByteArrayInputStream(readBounded(pipe, name));
    }

    private static byte[] readBounded(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes((int) Limits.FILE_BYTES + 1);
        if (bytes.length > Limits.FILE_BYTES) {
            throw tooLarge(name);
        }
        return bytes;
    }

    /** The refusal of a file that unpacks to more than the limit. */
    public static LimitExceededException tooLarge(String name) {
        return new LimitExceededException(
                name + ": holds more than the limit of " + Limits.bytes(Limits.FILE_BYTES) + " for one file");
    }

    /** The lower-case suffix of a file's name, not counting {@code .gz}; empty if it has none. */
    public static String suffix(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
        int dot = plain.lastIndexOf('.');
        return dot > Math.max(plain.lastIndexOf('/'), plain.lastIndexOf('\\')) ? plain.substring(dot + 1) : "";
    }

    public String suffix() {
        return suffix(name);
    }

    public boolean startsWith(int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> bytes[i] == (byte) magic[i]);
    }
}
