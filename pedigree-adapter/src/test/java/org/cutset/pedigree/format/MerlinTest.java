package org.cutset.pedigree.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutset.pedigree.linkage.Marker;
import org.cutset.pedigree.linkage.MarkerData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Merlin's files, in the forms that its own loader takes. */
class MerlinTest extends Tables {
    private static final Map<String, String> PLAIN = Map.of(
            "ped", "f 1 0 0 1 1 1/2 1/1\nf 2 0 0 2 1 3/4 1/2\nf 3 1 2 1 2 1/3 1/2\n",
            "dat", "A disease\nM a\nM b\n",
            "map", "1 a 12.5\n1 b 20\n",
            "freq", "M a\nF 0.25 0.125 0.125 0.5\nM b\nF 0.5 0.5\n");

    private Path files(String suffix, String text) throws IOException {
        for (Map.Entry<String, String> file : PLAIN.entrySet()) {
            write("f." + file.getKey(), file.getKey().equals(suffix) ? text.replace('>', '\n') : file.getValue());
        }
        return folder.resolve("f.ped");
    }

    private List<Object> markers(String suffix, String text) throws IOException {
        MarkerData data = Pedigrees.readMarkers(files(suffix, text), options);
        return List.of(data.pedigree().ids(), data.markers());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            dat  ~ Affection disease>marker a>Marker b>End of data>M c                       ~ ''
            dat  ~ Skip disease>M a>M b                                                      ~ ''
            ped  ~ f 1 x x 1 1 1/2 1/1>f 2 x x 2 1 3/4 1/2>f 3 1 2 1 2 1/3 1/2               ~ ''
            map  ~ 1 a 12.5>01 b 20>X c 3>X c 4                                              ~ ''
            map  ~ 1 a 12.5 700>1 b 20 900                                                   ~ ''
            map  ~ CHR MARKER POS>1 a 12500000>1 b 20000000                                  ~ base pairs
            map  ~ 1 a 0 12500000>1 b 0 20000000                                             ~ base pairs
            freq ~ M a>A 4 0.5>A 1 0.25>F 0.125 0.125>M other>F 0.1>Marker b>Freq 0.5 0.5    ~ ''
            freq ~ M a>F 2 1 1 4>M b>F 0.5 0.5                                               ~ a (8.0)
            """)
    void everyFormGivesTheSameMarkers(String suffix, String text, String warning) throws IOException {
        assertEquals(markers("", ""), markers(suffix, text));
        assertTrue(warning.isEmpty() ? warnings.isEmpty() : warnings.toString().contains(warning), warnings::toString);
    }

    @Test
    void markersThatArePutFarApartAreStillInCentimorgans() throws IOException {
        assertEquals(
                1000,
                Pedigrees.readMarkers(files("map", "1 a 0>1 b 1000"), options)
                        .markers()
                        .get(1)
                        .position());
    }

    @ParameterizedTest
    @CsvSource({"1 a -9>1 b 20, b", "1 a 12.5 700>1 b -1 900, a", "1 a -9>1 b -4, a b", "1 a 20>1 b 0, b a"})
    void aCodeForNoPositionLeavesItsMarkerOutWithAWarning(String map, String kept) throws IOException {
        Set<String> names = Pedigrees.readMarkers(files("map", map), options).markers().stream()
                .map(Marker::name)
                .collect(Collectors.toSet());
        assertEquals(Set.of(kept.split(" ")), names);
        assertEquals(names.size() < 2, warnings.toString().contains("taken as missing"), warnings::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MZ1", "mono", "3"})
    void identicalTwinsAreReadInAnySpelling(String zygosity) throws IOException {
        Path ped = files("dat", "Z twin>M a>M b");
        write(
                "f.ped",
                "f 1 0 0 1 DZ 1/2 1/1\nf 2 0 0 1 " + zygosity + " 1/2 1/1\nf 3 0 0 1 " + zygosity
                        + " 0/0 0/0\nf 4 0 0 1 DZ 1/2 1/1\n");
        assertEquals(
                List.of(List.of("2", "3")),
                Pedigrees.readMarkers(ped, options).pedigree().identicalTwins());
    }

    @Test
    void theDatSaysWhichColumnIsTheAffection() throws IOException {
        Path ped = write("g.ped", "f 1 0 0 1 2/2 x\nf 2 0 0 2 1 2 u\nf 3 1 2 1 1/2 d\n");
        write("g.dat", "M rs1\nA disease\n");
        assertEquals(
                List.of(
                        "1 = unknown x unknown MALE []",
                        "2 = unknown x unknown FEMALE [unaffected]",
                        "3 = 1 x 2 MALE [affected]"),
                described(read(ped)));
    }

    @Test
    void anotherProgramsDatIsPassedOver() throws IOException {
        write("g.dat", "1 31.5\n");
        assertEquals(
                List.of("1 = unknown x unknown MALE [affected]"), described(read(write("g.ped", "f 1 0 0 1 2\n"))));
    }
}
