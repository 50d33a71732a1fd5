package org.cutset.spi.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutset.CutsetException;
import org.cutset.InvalidInputException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into text. This is the one place that works out an encoding. */
final class Decoding {
    private static final int SNIFFED = 400;
    private static final Remedy OVERRIDE = Remedy.of(Setting.ENCODING.to("NAME"));

    private final String name;
    private final Optional<Charset> chosen;
    private final Consumer<Guess> guesses;
    private String encoding = "";

    Decoding(String name, Optional<Charset> chosen, Consumer<Guess> guesses) {
        this.name = name;
        this.chosen = chosen;
        this.guesses = guesses;
    }

    /** The whole text, without a byte-order mark. */
    String text(InputFile file) {
        String text = decode(file.bytes(), declared(file).orElseGet(() -> guessed(file.bytes())));
        if (text.indexOf('\0') >= 0) {
            throw notText();
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        // DOS ended files with a control-Z.
        return text.substring(start, text.endsWith("\u001A") ? text.length() - 1 : text.length());
    }

    /** The text of a stream, of which the start has been seen. */
    Reader reader(InputFile start, InputStream all) {
        return new StreamText(new BufferedInputStream(all, 1 << 16), declared(start));
    }

    /** What a byte-order mark, zero bytes or the user say. */
    private Optional<CharsetDecoder> declared(InputFile file) {
        if (file.startsWith(0xff, 0xfe, 0, 0) || file.startsWith(0, 0, 0xfe, 0xff)) {
            return Optional.of(Charset.forName("UTF-32").newDecoder());
        }
        if (file.startsWith(0xff, 0xfe) || file.startsWith(0xfe, 0xff)) {
            return Optional.of(StandardCharsets.UTF_16.newDecoder());
        }
        boolean isBigEndian = mostlyZero(file.bytes(), 0);
        if (isBigEndian != mostlyZero(file.bytes(), 1)
                && !chosen.orElse(UTF_8).name().contains("UTF-32")) {
            guesses.accept(new Guess("read as UTF-16", Remedy.of(""), false));
            return Optional.of((isBigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE).newDecoder());
        }
        // A spec or a VCF is UTF-8 by its format, whatever code page the tables beside it have.
        boolean isUtf8 = file.startsWith(0xef, 0xbb, 0xbf)
                || (chosen.isPresent() && List.of("json", "vcf").contains(file.suffix()) && isUtf8(file.bytes()));
        return (isUtf8 ? Optional.of(UTF_8) : chosen).map(Charset::newDecoder);
    }

    /** UTF-8 if the bytes are valid as that, and else Windows-1252. */
    private CharsetDecoder guessed(byte[] bytes) {
        if (isUtf8(bytes)) {
            return UTF_8.newDecoder();
        }
        String utf8 = new String(bytes, UTF_8);
        // Valid multi-byte characters beside invalid bytes: either reading would garble some names, so this one
        // refuses.
        long valid = utf8.chars().filter(c -> c > 0x7f && c != 0xFFFD).count();
        if (4 * valid >= utf8.chars().filter(c -> c == 0xFFFD).count()) {
            return UTF_8.newDecoder();
        }
        boolean isWestern = IntStream.range(0, bytes.length).allMatch(i -> Windows1252.defines(bytes[i]));
        guesses.accept(
                isWestern
                        ? new Guess("read as Windows-1252, since it is not UTF-8", OVERRIDE, false)
                        : new Guess(
                                "this is neither UTF-8 nor Windows-1252, so some letters will come out wrong, "
                                        + "though different IDs stay different",
                                OVERRIDE,
                                true));
        return new Windows1252();
    }

    private static boolean isUtf8(byte[] bytes) {
        int ascii = 0;
        while (ascii < bytes.length && bytes[ascii] >= 0) {
            ascii++;
        }
        String text = new String(bytes, ascii, bytes.length - ascii, UTF_8);
        return text.indexOf('\uFFFD') < 0
                || Arrays.equals(text.getBytes(UTF_8), Arrays.copyOfRange(bytes, ascii, bytes.length));
    }

    String encoding() {
        return encoding;
    }

    private String decode(byte[] bytes, CharsetDecoder decoder) {
        encoding = decoder.charset().name();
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
            throw undecodable(name + ", line " + line, decoder.charset(), e);
        }
    }

    private CutsetException undecodable(String place, Charset charset, CharacterCodingException fault) {
        Function<String, CutsetException> refusal = reason -> new InvalidInputException(place + ": " + reason, fault);
        if (chosen.filter(charset::equals).isPresent()) {
            return refusal.apply("the text is not " + charset)
                    .withRemedy(Remedy.of("name another code page with %s", Setting.ENCODING.any()));
        }
        return charset.equals(UTF_8)
                ? refusal.apply("some of the text is UTF-8 and some is not")
                        .withRemedy(Remedy.of(
                                "save the whole file as UTF-8, or name its code page with %s", Setting.ENCODING.any()))
                : refusal.apply("the file starts as " + charset + " text, but is damaged or cut short");
    }

    private InvalidInputException notText() {
        return new InvalidInputException(name + ": this is not a text file");
    }

    private static boolean mostlyZero(byte[] bytes, int parity) {
        int pairs = Math.min(bytes.length, SNIFFED) / 2;
        int zeros = 0;
        for (int i = 0; i < pairs; i++) {
            zeros += bytes[2 * i + parity] == 0 ? 1 : 0;
        }
        return 2 * zeros > pairs;
    }

    /** The first accent may come after many megabytes, so the guess waits for it. Until then all is ASCII. */
    private final class StreamText extends Reader {
        private final BufferedInputStream in;
        private final byte[] ascii = new byte[1 << 13];
        private @Nullable Reader decoded;
        private Charset charset = UTF_8;
        private boolean started;

        StreamText(BufferedInputStream in, Optional<CharsetDecoder> declared) {
            this.in = in;
            declared.ifPresent(this::decodeBy);
        }

        private void decodeBy(CharsetDecoder decoder) {
            charset = decoder.charset();
            decoded = new InputStreamReader(in, decoder);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            try {
                int count = decoded == null ? readAscii(buffer, offset, length) : decoded.read(buffer, offset, length);
                if (!started && count > 0 && buffer[offset] == '\uFEFF') {
                    System.arraycopy(buffer, offset + 1, buffer, offset, --count);
                }
                started |= count > 0;
                for (int i = offset; i < offset + count; i++) {
                    if (buffer[i] == '\0') {
                        throw notText();
                    }
                }
                return count == 0 && length > 0 ? read(buffer, offset, length) : count;
            } catch (CharacterCodingException e) {
                throw undecodable(name, charset, e);
            }
        }

        private int readAscii(char[] buffer, int offset, int length) throws IOException {
            in.mark(Source.START_BYTES);
            int count = in.read(ascii, 0, Math.min(length, ascii.length));
            for (int i = 0; i < count; i++) {
                if (ascii[i] < 0) {
                    in.reset();
                    byte[] ahead = in.readNBytes(Source.START_BYTES);
                    in.reset();
                    decodeBy(guessed(ahead));
                    return 0;
                }
                buffer[offset + i] = (char) ascii[i];
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
