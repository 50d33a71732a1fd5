package org.cutset.pedigree.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.cutset.pedigree.Problem;
import org.junit.jupiter.api.Test;

/** Tables in which a row, or a link to a parent, could be lost in silence. */
class LinksTest extends Tables {
    @Test
    void parentsThatPandasWroteAsFloatsAreFound() throws IOException {
        assertEquals(
                described(read("id,sire,dam\n1,,\n2,,\n3,1,2\n")),
                described(read("id,sire,dam\n1,,\n2,0.0,\n3,1.0,2.0\n")));
    }

    @Test
    void aParentWithoutItsLeadingZerosIsReported() throws IOException {
        assertEquals(
                List.of("look-alike-ids"),
                read("id,sire,dam\n007,,\n3,7,\n").problems().stream()
                        .map(Problem::kind)
                        .toList());
        assertEquals(1, read("id,sire,dam\n007,,\n0 07,,\n").problems().size());
        assertEquals(List.of(), read("id,sire,dam\n007,,\n7,,\n3,7,\n").problems());
    }

    @Test
    void littersDoNotCutAPedigreeApart() throws IOException {
        assertEquals(
                List.of("Bella", "P1", "P2", "Rex"),
                read("family,id,sire,dam\nL0,Bella,,\nL1,P1,Rex,Bella\nL2,P2,Rex,Bella\n")
                        .spec()
                        .pedigree()
                        .ids());
    }

    @Test
    void dittoMarksDoNotSwallowRows() throws IOException {
        assertRefused(
                () -> read("id,sire,dam,note\n1,0,0,\"\n2,0,0,x\n3,1,2,\"\n4,1,2,y\n"), "line 2", "quotation mark");
        assertEquals(
                2,
                read("id,sire,dam,note\n1,0,0,\"bought\nin May, 2020\"\n2,0,0,x\n")
                        .spec()
                        .pedigree()
                        .size());
    }

    @Test
    void aRepeatedRowIsNoSecondTest() throws IOException {
        assertEquals(
                List.of("Rex = unknown x unknown UNKNOWN [A/a, unaffected]"),
                described(read("id,sire,dam,genotype,status\nRex,,,A/a,\nRex,,,a/A,unaffected\nRex,,,,no\n")));
    }

    @Test
    void thePedigreeAloneIsReadWhateverItsGenotypesSay() throws IOException {
        assertEquals(
                2,
                Pedigrees.read(write("herd.csv", "id,sire,dam,genotype\n1,,,carrier\n2,1,,clear\n"), options)
                        .size());
    }
}
