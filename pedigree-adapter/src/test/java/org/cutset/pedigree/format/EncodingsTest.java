package org.cutset.pedigree.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.cutset.spi.text.CodePages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest extends Tables {
    private static final String CZECH = "id,sire,dam\nŘek,0,0\nŤapka,Řek,Žofka\n";

    private List<String> ids(byte[] bytes) throws IOException {
        return read(Files.write(folder.resolve("dogs.csv"), bytes))
                .spec()
                .pedigree()
                .ids();
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1250", "cp1250", "1250", "Windows_1250"})
    void aNamedCodePageKeepsTheIds(String name) throws IOException {
        options = options.withEncoding(CodePages.named(name));
        assertEquals(List.of("Řek", "Ťapka", "Žofka"), ids(CZECH.getBytes("windows-1250")));
        assertEquals(List.of(), notes);
    }

    @Test
    void aByteOrderMarkOutranksTheNamedCodePage() throws IOException {
        options = options.withEncoding(CodePages.named("latin-1"));
        assertEquals(List.of("Řek", "Ťapka", "Žofka"), ids(("\uFEFF" + CZECH).getBytes(UTF_8)));
    }

    @Test
    void bytesThatWindows1252LacksStayApart() throws IOException {
        assertEquals(
                3,
                ids("id,sire,dam\nЃим,0,0\nђим,0,0\nc,Ѓим,0\n".getBytes("windows-1251"))
                        .size());
        assertSaid(warnings, "withEncoding(");
    }

    @Test
    void aWrongCodePageIsRefusedByLine() {
        options = options.withEncoding(UTF_8);
        assertRefused(() -> ids(CZECH.getBytes("windows-1250")), "line 2", "withEncoding(");
        assertRefused(() -> CodePages.named("klingon!"), "no encoding 'klingon!'");
    }

    @Test
    void eachGuessHasItsOwnLine() throws IOException {
        ids("id;sire;dam\nZoë;0;0\n".getBytes("windows-1252"));
        assertEquals(2, notes.size(), notes::toString);
        assertSaid(notes, "dogs.csv: ", "Windows-1252", "withEncoding(NAME)");
    }
}
