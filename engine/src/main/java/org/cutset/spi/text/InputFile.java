package org.cutset.spi.text;

import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;

/**
 * The content of a user's file, decompressed if it was gzipped; of a file that is read as a stream, only the start.
 *
 * @param name how messages refer to it
 */
public record InputFile(String name, byte[] bytes) {
    /** Whether a path is {@code -}. */
    public static boolean isStandardInput(Path path) {
        return path.toString().equals("-");
    }

    /** How messages refer to a file. */
    public static String nameOf(Path path) {
        return isStandardInput(path) ? "standard input" : path.toString();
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
