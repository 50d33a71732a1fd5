package org.cutset.spi.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.cutset.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
    private final List<String> warnings = new ArrayList<>();
    private final Source.Settings settings = new Source.Settings(
            Optional.empty(), note -> {}, warnings::add, path -> {}, UnaryOperator.identity(), Object::toString);

    @TempDir
    Path folder;

    private static byte[] member(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    /** A member with the extra field BC, which holds the size of the block less 1. */
    private static byte[] block(String text) throws IOException {
        byte[] plain = member(text);
        ByteBuffer block = ByteBuffer.allocate(plain.length + 8).order(ByteOrder.LITTLE_ENDIAN);
        block.put(plain, 0, 10).put(3, (byte) 4).put(new byte[] {6, 0, 'B', 'C', 2, 0});
        return block.putShort((short) (plain.length + 7))
                .put(plain, 10, plain.length - 10)
                .array();
    }

    private Path joined(byte[]... parts) throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(all::writeBytes);
        return Files.write(folder.resolve("file"), all.toByteArray());
    }

    private String text(byte[]... parts) throws IOException {
        try (Source source = Source.open(joined(parts), settings)) {
            return source.text();
        }
    }

    private String streamed(byte[]... parts) throws IOException {
        try (Source source = Source.openStream(joined(parts), settings)) {
            StringWriter text = new StringWriter();
            source.reader().transferTo(text);
            return text.toString();
        }
    }

    @Test
    void everyMemberIsReadAndPaddingIsNoDamage() throws IOException {
        assertEquals("ab", text(member("a"), member(""), member("b"), new byte[512]));
        assertEquals("ab", text(block("a"), block(""), block("b"), block("")));
        assertEquals(List.of(), warnings);
    }

    @Test
    void bgzfWithoutItsEndMarkIsReadWithAWarning() throws IOException {
        assertEquals("ab", text(block("a"), block(""), block("b")));
        assertTrue(warnings.get(0).contains("cut short"), warnings::toString);
    }

    @Test
    void damageToALaterMemberIsNotTheEndOfTheFile() throws IOException {
        byte[] second = member("the second member");
        for (int at : new int[] {0, 1, 2, 12, second.length - 6}) {
            byte[] damaged = second.clone();
            damaged[at] ^= 0x55;
            assertTrue(assertThrows(InvalidInputException.class, () -> text(member("a"), damaged))
                    .getMessage()
                    .contains("damaged"));
        }
        for (int length = 1; length < second.length; length++) {
            byte[] cut = Arrays.copyOf(second, length);
            assertThrows(InvalidInputException.class, () -> text(member("a"), cut));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE"})
    void aStreamIsDecodedAsAWholeFileIsHoweverLateItsFirstAccent(String encoding) throws IOException {
        String text = "0,1,2\n".repeat(400_000) + "Zoë,€\n" + "0,1,2\n".repeat(400_000);
        assertTrue(text.equals(streamed(text.getBytes(encoding))));
        assertTrue(text.equals(text(text.getBytes(encoding))));
    }
}
