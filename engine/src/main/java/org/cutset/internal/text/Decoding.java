package org.cutset.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;

/** Turns a file's bytes into text. This is the one place that works out an encoding. */
final class Decoding {
    private static final int SNIFFED = 400;
    private static final String OVERRIDE = "--encoding NAME";

    private final String name;
    private final Optional<Charset> chosen;
    private final Consumer<Guess> guesses;

    Decoding(String name, Optional<Charset> chosen, Consumer<Guess> guesses) {
        this.name = name;
        this.chosen = chosen;
        this.guesses = guesses;
    }

    /** The whole text, without a byte-order mark. */
    String text(InputFile file) {
        String text = decode(file.bytes(), decoder(file));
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

    /** By a byte-order mark, else as the user chose, else by zero bytes, else UTF-8 if valid, else Windows-1252. */
    private CharsetDecoder decoder(InputFile file) {
        if (file.startsWith(0xff, 0xfe, 0, 0) || file.startsWith(0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32").newDecoder();
        }
        if (file.startsWith(0xff, 0xfe) || file.startsWith(0xfe, 0xff)) {
            return StandardCharsets.UTF_16.newDecoder();
        }
        if (file.startsWith(0xef, 0xbb, 0xbf)) {
            return UTF_8.newDecoder();
        }
        // A spec or a VCF is UTF-8 by its format, whatever code page the tables beside it have.
        boolean mayBeUtf8 = chosen.isEmpty() || List.of("json", "vcf").contains(file.suffix());
        boolean isBigEndian = mostlyZero(file.bytes(), 0);
        if (isBigEndian != mostlyZero(file.bytes(), 1) && !isWide(chosen.orElse(UTF_8))) {
            guesses.accept(new Guess("read as UTF-16", "", false));
            return (isBigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE).newDecoder();
        }
        if (mayBeUtf8 && isUtf8(file.bytes())) {
            return UTF_8.newDecoder();
        }
        return chosen.map(Charset::newDecoder).orElseGet(() -> guessCodePage(file.bytes()));
    }

    private static boolean isWide(Charset charset) {
        return charset.name().matches(".*UTF-(16|32).*");
    }

    private static boolean isUtf8(byte[] bytes) {
        String text = new String(bytes, UTF_8);
        return text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(UTF_8), bytes);
    }

    private CharsetDecoder guessCodePage(byte[] bytes) {
        String utf8 = new String(bytes, UTF_8);
        // Valid multi-byte characters beside invalid bytes: either reading would garble some names.
        long valid = utf8.chars().filter(c -> c > 0x7f && c != 0xFFFD).count();
        if (4 * valid >= utf8.chars().filter(c -> c == 0xFFFD).count()) {
            return UTF_8.newDecoder();
        }
        boolean isWestern = IntStream.range(0, bytes.length).allMatch(i -> Windows1252.defines(bytes[i]));
        guesses.accept(
                isWestern
                        ? new Guess("read as Windows-1252, since it is not UTF-8", OVERRIDE, false)
                        : new Guess(
                                "this is neither UTF-8 nor Windows-1252, so some letters will come out wrong, though different IDs stay different",
                                OVERRIDE,
                                true));
        return new Windows1252();
    }

    private String decode(byte[] bytes, CharsetDecoder decoder) {
        if (decoder.charset().equals(UTF_8) && isUtf8(bytes)) {
            return new String(bytes, UTF_8);
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            return decoder.decode(in).toString();
        } catch (CharacterCodingException e) {
            long line = (new String(bytes, 0, in.position(), decoder.charset()) + ".")
                    .lines()
                    .count();
            throw new InvalidInputException(name + ", line " + line + ": " + cause(decoder.charset()), e);
        }
    }

    private String cause(Charset charset) {
        if (chosen.filter(charset::equals).isPresent()) {
            return "this line is not " + charset + ", which --encoding names";
        }
        return isWide(charset)
                ? "the file starts as " + charset + " text, but is damaged or cut short"
                : "this line is not UTF-8, though others are; save the whole file as UTF-8, or name its code page with --encoding";
    }

    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, SNIFFED) / 2;
        int zeros = 0;
        for (int i = 0; i < pairs; i++) {
            zeros += bytes[2 * i + parity] == 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }
}
