package org.cutset.internal.text;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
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
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final int SNIFFED = 400;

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

    /**
     * The content as text: Unicode by its byte-order mark or its zero bytes, else UTF-8 if valid, else Windows-1252.
     *
     * @param guesses told when the encoding was a guess
     */
    public String text(Consumer<String> guesses) {
        String text = decode(guesses);
        if (text.indexOf('\0') >= 0) {
            throw new InvalidInputException(name + ": this is not a text file");
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS ended files with a control-Z.
        return text.substring(start, text.endsWith("\u001A") ? text.length() - 1 : text.length());
    }

    private String decode(Consumer<String> guesses) {
        if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff)) {
            return strictly(Charset.forName("UTF-32"));
        }
        if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
            return strictly(StandardCharsets.UTF_16);
        }
        if (mostlyZero(0) != mostlyZero(1)) {
            guesses.accept("read as UTF-16");
            return strictly(mostlyZero(0) ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
        }
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        if (utf8.indexOf('\uFFFD') < 0 || Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes)) {
            return utf8;
        }
        // Valid multi-byte characters beside invalid bytes: either reading would garble some names.
        long valid = utf8.chars().filter(c -> c > 0x7f && c != 0xFFFD).count();
        if (startsWith(0xef, 0xbb, 0xbf)
                || 4 * valid >= utf8.chars().filter(c -> c == 0xFFFD).count()) {
            long line = utf8.substring(0, utf8.indexOf('\uFFFD') + 1).lines().count();
            throw new InvalidInputException(name + ", line " + line
                    + ": this line is not UTF-8, though others are; save the whole file as UTF-8");
        }
        guesses.accept("read as Windows-1252, since it is not UTF-8");
        return new String(bytes, WINDOWS_1252);
    }

    private String strictly(Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new InvalidInputException(name + ": starts as " + charset + " text, but is damaged or cut short", e);
        }
    }

    private boolean mostlyZero(int parity) {
        int pairs = Math.min(bytes.length, SNIFFED) / 2;
        int zeros = 0;
        for (int i = 0; i < pairs; i++) {
            zeros += bytes[2 * i + parity] == 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }
}
