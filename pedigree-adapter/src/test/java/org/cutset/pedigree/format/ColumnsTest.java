package org.cutset.pedigree.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables whose headers mislead, or are absent, so that the values must show the ID and the parents. */
class ColumnsTest extends Tables {
    /** The parents of animals 1 to 12, of whom the odd are male. */
    private static final int[][] PARENTS = {
        {0, 0}, {0, 0}, {0, 0}, {0, 0}, {1, 2}, {1, 2}, {3, 4}, {3, 4}, {5, 8}, {7, 6}, {9, 10}, {0, 10}
    };

    private static final List<String> NAMES = List.of(
            "0", "Arko", "Bea", "Cato", "Dixie", "Falk", "Gina", "Hugo", "Ilka", "Lasse", "Mira", "Nero", "Olga");

    /**
     * A table whose cells are named by letters: i, s and d are the numbers of the animal and its parents, I, S and D
     * their names, t, u and v their tags, x the sex, n a row number counted backwards, y a year and g a generation.
     */
    private static String table(String header, String columns) {
        return header
                + IntStream.rangeClosed(1, PARENTS.length)
                        .mapToObj(i -> columns.chars()
                                .mapToObj(kind -> cell((char) kind, i))
                                .collect(Collectors.joining(",", "\n", "")))
                        .collect(Collectors.joining());
    }

    private static String cell(char kind, int i) {
        int who = "sSu".indexOf(kind) >= 0 ? PARENTS[i - 1][0] : "dDv".indexOf(kind) >= 0 ? PARENTS[i - 1][1] : i;
        return switch (kind) {
            case 'i', 's', 'd' -> "" + who;
            case 'I', 'S', 'D' -> NAMES.get(who);
            case 't', 'u', 'v' -> who == 0 ? "" : "KC" + (100 + 7 * who);
            case 'x' -> i % 2 == 1 ? "M" : "F";
            case 'n' -> "" + (PARENTS.length + 1 - i);
            case 'y' -> "" + (2000 + i / 4);
            default -> "" + (i - 1) / 4;
        };
    }

    private List<String> links(String text) throws IOException {
        return described(read(text)).stream()
                .map(line -> line.replaceFirst(" [A-Z]+ \\[.*", ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            Jaar,Levensnummer,Vader,Moeder                    ~ ytuv   ~ tuv
            Rok,Plemenice,Zvíře,Plemeník,Pohlaví                  ~ yvtux  ~ tuv
            Hond,Reu,Teef                                     ~ ISD    ~ ISD
            ID,Sire,Sire ID,Dam,Dam ID                        ~ iSsDd  ~ isd
            ID,Sire,Reg,Dam,Reg.1                             ~ tSuDv  ~ tuv
            Reg No,Dog Name,Father Name,Father Reg No,Mother Reg No ~ tISuv ~ tuv
            Name,Registration,Sire,Dam                        ~ Ituv   ~ tuv
            Studbook,Name,Sire,Dam                            ~ iIsd   ~ isd
            id,dog,sire,dam                                   ~ iISD   ~ ISD
            Pedigree,Sire,Dam                                 ~ tuv    ~ tuv
            ID,Name,Sire,Dam,Sire Name,Dam Name               ~ iIsdSD ~ isd
            row,id,sire,dam,generation                        ~ nisdg  ~ isd
            ''                                                ~ sdi    ~ isd
            ''                                                ~ isdy   ~ isd
            ''                                                ~ isdggggyI ~ isd
            ''                                                ~ ygxdis ~ isd
            ''                                                ~ ntuv   ~ tuv
            ''                                                ~ igsdx  ~ isd
            ID,Sire,Recipient Dam,Genetic Dam                 ~ tuuv   ~ tuv
            """)
    void theValuesShowTheColumns(String header, String columns, String meant) throws IOException {
        assertEquals(links(table("id,sire,dam", meant)), links(table(header, columns)));
    }

    @Test
    void numbersAreReadWhereTwoAnimalsShareAName() throws IOException {
        String text =
                table("Name,Sire,Dam,Reg No,Sire Reg No,Dam Reg No", "ISDtuv").replace("Ilka", "Gina");
        assertEquals(links(table("id,sire,dam", "tuv")), links(text));
        assertSaid(notes, "'Sire Reg No' taken as sire", "withColumns(sire=");
    }

    @Test
    void aFaultInTheNamedColumnsIsReportedAndNotExplainedAway() throws IOException {
        assertRefused(
                () -> read(table(",id,sire,dam", "iisd").replace("\n12,12,", "\n12,11,"))
                        .spec(),
                "two sets of parents");
    }

    @Test
    void aColumnOfOtherNumbersIsNoParentThoughTheSiresHaveNoRows() throws IOException {
        String text = table("id,sire,dam,Dam age,generation", "iSdgg");
        assertEquals(links(table("id,sire,dam", "iSd")), links(text));
        assertRefused(() -> read(table("Koe,Stier,Moer,Gen", "iSdg")), "withColumns(");
    }

    @Test
    void twoGoodReadingsAreBothNamed() {
        assertRefused(
                () -> read("id,tag,sire,dam\n1,2,0,0\n2,1,0,0\n3,4,1,2\n4,3,1,2\n5,5,3,0\n"),
                "withColumns(id=id,sire=sire,dam=dam)",
                "withColumns(id=tag,sire=sire,dam=dam)");
    }

    @Test
    void theUserNamesColumnsByNumberOrSaysThatOneIsAbsent() throws IOException {
        List<String> meant = links(table("id,sire,dam", "isd"));
        options = options.withColumns(Map.of("id", "3", "sire", "4", "dam", "2"));
        assertEquals(meant, links(table("", "ydis")));
        assertRefused(() -> read(table("", "isd")), "no column 4");
        options = options.withColumns(Map.of("sire", ""));
        assertTrue(links(table("id,dam", "ID")).contains("Olga = unknown x Mira"));
    }

    @Test
    void aFamFileMayLackItsFamilies() throws IOException {
        assertEquals(
                List.of("c = a x b MALE [unaffected]", "d = a x b FEMALE []", "e = c x d MALE [affected]"),
                described(read("c a b 1 1\nd a b 2 0\ne c d 1 2\n")).subList(2, 5));
    }

    @Test
    void theParentsShowWhatTheWordsForSexMean() throws IOException {
        String text = table("id,sire,dam,sex", "isdx");
        assertEquals(
                described(read(text)), described(read(text.replace(",M", ",H").replace(",F", ",M"))));
    }

    @Test
    void aParentThatOnlyTheOtherColumnNamesIsWarnedOf() throws IOException {
        read(table("ID,Sire,Sire ID,Dam", "iSsd").replace("12,0,0", "12,Import,"));
        assertSaid(warnings, "'Sire ID' is empty", "lines 13");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            No,ID,Sire,Dam/1,101,1,2/2,102,1,2/3,103,1,4/4,104,3,4                   ~ 104 = 3 x 4
            ,id,sire,dam/1,101,0,0/2,102,0,0/3,103,1,2/4,104,1,2                     ~ 104 = 1 x 2
            id,sire,dam,pen/1,0,0,/2,0,0,/3,A,0,1/4,A,0,1/5,B,0,2/6,B,0,2            ~ 6 = B x unknown
            id,sire,dam,Recipient/a,0,0,/b,0,0,/c,S,D,a/d,S,D,a/e,S,E,b/f,S,E,b      ~ f = S x E
            id,sire,dam,pen/1,0,0,2/2,0,0,3/3,0,0,1/4,1,2,4/5,1,3,5                  ~ 5 = 1 x 3
            """)
    void aSoundHeaderIsNotOverturnedByChance(String lines, String link) throws IOException {
        assertTrue(links(lines.replace('/', '\n')).contains(link));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            No,ID,Sire,Dam/1,101,0,0/2,102,0,0/3,103,1,2/4,104,1,2    ~ two readings
            Animal,Sire,MGS/a,0,0/b,0,0/c,a,b/d,a,b                   ~ recognized as dam
            ID,Dam,Wurf/a,0,1/b,a,2/c,a,2                             ~ recognized as sire
            Tier,Vater,Amme,Spender/s,0,0,0/a,0,0,0/b,0,0,0/c,s,a,b   ~ two readings
            """)
    void aSpareColumnIsNotMadeAParentOrAnIdInSilence(String lines, String cause) {
        assertRefused(() -> read(lines.replace('/', '\n')), cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name,Female,Male",
                "Genotype,Seed parent,Pollen parent",
                "Line,Parent 2,Parent 1",
                "Genotype,Mother,Father"
            })
    void aPlantBreedersHeaderIsOneThoughNoParentHasARow(String header) throws IOException {
        assertEquals(
                List.of("Braeburn = unknown x unknown", "Gala = unknown x unknown", "Jazz = Gala x Braeburn"),
                links(header + "\nJazz,Braeburn,Gala"));
    }

    @Test
    void neitherAFirstColumnNorAPositionOutweighsColumnsThatFitBetter() {
        assertRefused(
                () -> read("Regel,Koira,Vader,Moeder\n1,2,0,0\n2,1,0,0\n3,4,1,2\n4,3,1,2\n5,5,3,0"), "two readings");
        assertRefused(() -> read("a,0,M,0\nb,0,F,0\nc,a,M,b"), "two readings");
    }
}
