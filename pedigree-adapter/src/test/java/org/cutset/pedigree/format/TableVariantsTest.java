package org.cutset.pedigree.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableVariantsTest extends Tables {
    private static final String HEADER = "id,sire,dam,sex,phenotype\n";
    private static final String ROWS = "007,0,0,M,unaffected\nZoë,0,0,F,unaffected\n7,007,Zoë,F,affected\n";
    private static final String PLAIN = HEADER + ROWS;
    private static final List<String> MEANT = List.of(
            "007 = unknown x unknown MALE [unaffected]",
            "7 = 007 x Zoë FEMALE [affected]",
            "Zoë = unknown x unknown FEMALE [unaffected]");

    static Stream<Named<String>> variants() {
        return Stream.of(
                Named.of("semicolons", PLAIN.replace(',', ';')),
                Named.of("tabs", PLAIN.replace(',', '\t')),
                Named.of("aligned", PLAIN.replace(",", "   ")),
                Named.of("declared separator", "sep=:\r\n" + PLAIN.replace(',', ':')),
                Named.of("Windows", "\uFEFF" + PLAIN.replace("\n", "\r\n")),
                Named.of("old Mac", PLAIN.replace('\n', '\r').strip()),
                Named.of("title", "Our dogs, 2020,,,\n\n" + PLAIN),
                Named.of("comments", "# from the \"club\n" + HEADER + "  # founders, then pups\n" + ROWS),
                Named.of("header as a comment", "#" + PLAIN),
                Named.of("empty rows", PLAIN.replace("\n", "\n,,,,\n  \n\n")),
                Named.of("stray spaces", PLAIN.replace(",", "\u00A0, ")),
                Named.of("quotes", PLAIN.replaceAll("[^,\n]+", "\"$0\"")),
                Named.of("Excel's text", PLAIN.replace("007", "=\"007\"")),
                Named.of("decomposed accent", PLAIN.replaceFirst("ë", "e\u0308")),
                Named.of(
                        "R's row numbers",
                        HEADER
                                + ROWS.replaceAll("(?m)^0", "1,0")
                                        .replaceAll("(?m)^Z", "2,Z")
                                        .replaceAll("(?m)^7", "3,7")),
                Named.of("IDs as R's row names", HEADER + ROWS.replaceAll("(?m)^[^,]+,", "$0$0")),
                Named.of("other headers", "Animal ID,FATHER,Mother,Gender,Status\n" + ROWS),
                Named.of("fid as father", "id,fid,mid,sex,aff\n" + ROWS),
                Named.of("other order", PLAIN.replaceAll("(?m)^([^,]+),(.*)$", "$2,note,$1")),
                Named.of("pasted twice", PLAIN + PLAIN),
                Named.of("offspring first", HEADER + "7,007,Zoë,F,affected\n" + ROWS),
                Named.of("unknown parents", PLAIN.replaceFirst(",0,0,", ",,NA,").replace(",0,0,", ",.,Unknown,")),
                Named.of(
                        "words",
                        PLAIN.replace(",M,", ",male,")
                                .replace("unaffected", "no")
                                .replace("affected", "Yes")),
                Named.of(
                        "PLINK's codes",
                        PLAIN.replace(",M,", ",1,")
                                .replace(",F,", ",2,")
                                .replace("unaffected", "1")
                                .replace("affected", "2")),
                Named.of(
                        "zero and one",
                        PLAIN.replace(",M,", ",0,")
                                .replace(",F,", ",1,")
                                .replace("unaffected", "0")
                                .replace("affected", "1")),
                Named.of("fam", "K 007 0 0 1 1\nK Zoë 0 0 2 1\nK 7 007 Zoë 2 2\n"));
    }

    @ParameterizedTest
    @MethodSource("variants")
    void aTableMeansTheSameHoweverItIsSaved(String text) throws IOException {
        assertEquals(MEANT, described(read(text)));
        assertTrue(notes.stream().noneMatch(note -> note.contains("\n")), notes::toString);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 0", "UTF-16, 0", "x-UTF-16LE-BOM, 0", "UTF-16LE, 1", "windows-1252, 1"})
    void anEncodingIsNotedOnlyIfItIsAGuess(String charset, int guesses) throws IOException {
        Path file = folder.resolve("dogs.csv.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(PLAIN.getBytes(Charset.forName(charset)));
        }
        assertEquals(MEANT, described(read(file)));
        assertEquals(guesses, notes.size());
    }

    @Test
    void mixedEncodingsAreRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"), HEADER + "ZoÃ«,0,0,F,\nRené,0,0,M,\n", StandardCharsets.ISO_8859_1);
        assertRefused(() -> read(file), "line 3", "UTF-8");
    }

    @Test
    void threeColumnsNeedNoHeaderAndParentsNoRow() throws IOException {
        assertEquals(
                List.of(
                        "1 = unknown x unknown MALE []",
                        "2 = unknown x unknown (MF_1) FEMALE []",
                        "3 = 1 x 2 UNKNOWN []"),
                described(read("3 1 2\n2 0 MF_1\n")));
    }

    @Test
    void familiesKeepTheSameIdApart() throws IOException {
        assertEquals(
                List.of(
                        "A:1 = unknown x unknown MALE []",
                        "B:1 = unknown x unknown FEMALE []",
                        "B:2 = unknown x B:1 MALE []"),
                described(read("FID IID PAT MAT SEX\nA 1 0 0 1\nB 1 0 0 2\nB 2 0 1 1\n")));
    }

    @Test
    void aRowMayHoldAWholeSnpChip() throws IOException {
        String markers = " A C".repeat(20_000) + "\n";
        assertEquals(
                MEANT,
                described(read("K 007 0 0 1 1" + markers + "K Zoë 0 0 2 1" + markers + "K 7 007 Zoë 2 2" + markers)));
        assertSaid(notes, "20000 markers");
    }

    @Test
    void theUserNamesTheColumnsThatAreNotRecognized() throws IOException {
        String text = "Tag,Bull,Cow,sex,Eyes,status\n" + ROWS.replace("\n", ",sold\n");
        options = options.withColumns(Map.of("id", "Tag", "sire", "bull", "dam", "Cow", "phenotype", "Eyes"));
        assertEquals(MEANT, described(read(text)));
        assertRefused(() -> read(text.replace("Eyes", "Eye")), "no column 'Eyes'", "did you mean 'Eye'");
    }

    @Test
    void theUserMayDeclineAUsualHeader() throws IOException {
        String text = "id,sire,dam,phenotype\nRex,0,0,sold\n";
        assertRefused(() -> read(text).spec(), "line 2", "unknown phenotype 'sold'");
        options = options.withColumns(Map.of("phenotype", ""));
        assertEquals(List.of("Rex = unknown x unknown UNKNOWN []"), described(read(text)));
        assertEquals(List.of("Rex = unknown x unknown MALE []"), described(read("K Rex 0 0 1 31.5\n")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            id,fid,dam/a,x,0/b,x,a                    ~ family or father
            id,sire,dam/a,0,0/b,a,0,extra/c,0,0       ~ line 3: the row has 4 cells
            id sire dam/a 0 0/b a                     ~ line 3: the row has 2 cells
            id,sire,dam/a,0,0/"b,a,0/c,0,0            ~ line 3: a quotation mark
            id,sire,dam,status/a,0,0,1                ~ the only status is 1
            id,sire,dam,status/a,0,0,afected          ~ did you mean 'affected'
            A 2 2 0 0/B 0 0 2 2/C 9 9 9 9              ~ no header is recognized
            id,sire,dam/2.76E+14,0,0                  ~ rounded the ID
            id,sire,dam/a,#REF!,0                     ~ formula
            a,0,0/b,0,0/id,sire,dam/c,a,b             ~ above the header
            Tag,Tyr,Ko,Alder/1,7,8,4/2,7,9,3          ~ withColumns(
            1 1 0 0 3 0 0 1 1 2/1 2 0 0 3 0 0 2 0 1/1 3 1 2 0 0 0 1 0 2 ~ makeped
            """)
    void whatIsUnclearIsRefused(String lines, String cause) {
        assertRefused(() -> read(lines.replace('/', '\n')).spec(), "table.txt", cause);
    }
}
