package org.cutset.pedigree.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.format.ReadOptions;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SequenceDataTest {
    private static final Pedigree BULL = Pedigree.builder()
            .add("B", Parent.UNKNOWN, Parent.UNKNOWN, Sex.MALE)
            .build();

    private String alternative = "C";

    @TempDir
    Path folder;

    private Imputer imputer(String chromosome, String format, String sample) throws IOException {
        String text = "##fileformat=VCFv4.2\n#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT B\n" + chromosome + " 5 m A "
                + alternative + " . . . " + format + " " + sample + "\n";
        return Imputer.of(BULL, Files.writeString(folder.resolve("reads.vcf"), text.replace(' ', '\t')))
                .frequency(0.5)
                .errorRate(0.1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GT:PL       | ./.:10,0,20        | 0.1   | 1     | 0.01",
                "GT:GL       | 1/1:-1,-2,-inf     | 0.1   | 0.01  | 0",
                "GT:AD       | 0/0:1,2            | 0.009 | 0.125 | 0.081",
                "AD          | 0,1                | 0.1   | 0.5   | 0.9",
                "GT:AD:GL:PL | 0/0:9,0:0,-1,-2:20,10,0 | 0.01 | 0.1 | 1",
                "GT:AD:GL:PL | 0/0:0,9:0,-1,-2:.  | 1     | 0.1   | 0.01",
                "GT:AD:PL    | 0/0:0,1            | 0.1   | 0.5   | 0.9",
                "GT:AD       | 0/0:0,0            | 1     | 1     | 1",
                "GT:AD       | 0/0:1,.            | 0.9   | 0.5   | 0.1",
                "GT:AD:PL    | 1/1:.:.,.,.        | 0.05  | 0.05  | 0.9",
                "GT:RD:AD    | 1/1:0:10           | 0.05  | 0.05  | 0.9",
                "GT:DP:PL    | 0/0:0:.            | 1     | 1     | 1",
                "GT:DP:PL    | 1/1:10:.           | 0.05  | 0.05  | 0.9",
                "GT:DP       | 1/1                | 0.05  | 0.05  | 0.9",
                "GT:PL       | ./.:.              | 1     | 1     | 1"
            })
    void theFirstOfPlGlAdAndGtCounts(String format, String sample, double none, double one, double two)
            throws IOException {
        double dosage = (2 * one + 2 * two) / (none + 2 * one + two);
        assertEquals(dosage, LinkedResult.of(imputer("1", format, sample)).dosage("B", 0), 0.001);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "GT:PL | 0:0,10 | 0.1",
                "GT:PL | 0/1:10,0,20 | 0.1",
                "GT:PL | 0/1:50,0,90 | 1",
                "GT | 1 | 18",
                "GT:AD | .:0,1 | 9"
            })
    void aMaleHasOneX(String format, String sample, double odds) throws IOException {
        assertEquals(
                2 * odds / (1 + odds),
                LinkedResult.of(imputer("chrX", format, sample)).dosage("B", 0),
                0.001);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PL | 0,1 | three values",
                "GL | 0.9,0.1,0 | scale of logarithms",
                "GL | 0,x,1 | not a list of numbers",
                "AD | 1,-2 | must count the reads"
            })
    void aFaultyFieldIsRefusedWithItsPlace(String key, String field, String cause) throws IOException {
        String message = assertThrows(
                        InvalidInputException.class,
                        imputer("1", "GT:" + key, "0/0:" + field).linked()::run)
                .getMessage();
        assertTrue(message.contains("reads.vcf, line 3, sample 'B'") && message.contains(cause), message);
    }

    @Test
    void unlinkedMarkersKeepToTheirCalls() throws IOException {
        try (Imputation result = imputer("1", "GT:PL", "0/0:90,90,0").run()) {
            result.forEachIndividual((id, dosages) -> assertEquals(0.2 / 1.05, dosages[0], 0.001));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"C,<*> | PL | 10,0,20,5,5,5 | 0.957", "C,<NON_REF> | GT:AD | 0/2:0,1,0 | 1.4", ". | AD | 1 | 0.6"})
    void anAlleleThatStandsForAnyOtherIsLeftOut(String alleles, String format, String sample, double dosage)
            throws IOException {
        alternative = alleles;
        assertEquals(dosage, LinkedResult.of(imputer("1", format, sample)).dosage("B", 0), 0.001);
    }

    @Test
    void shallowReadsAreNoTruthToHoldOut() throws IOException {
        String text = "##fileformat=VCFv4.2\n#CHROM POS ID REF ALT QUAL FILTER INFO FORMAT B C\n"
                + "1 5 m A C . . . AD 1,1 1,1\n1 9 n A C . . . AD 1,0 0,1\n";
        Imputer imputer = Imputer.of(
                Pedigree.builder().add("C", "B", null).build(),
                Files.writeString(folder.resolve("reads.vcf"), text.replace(' ', '\t')));
        String message = assertThrows(
                        InvalidInputException.class, imputer.linked().holdout(0.5, 1)::run)
                .getMessage();
        assertTrue(message.contains("none can be held out"), message);
    }

    /** Where there is a DP, it decides, since AD leaves out the reads that fit neither allele well. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GT:AD:DP:GQ:PL | 0/0:0,0:0:0:0,0,0 | true
            GT:AD          | 0/0:0,0           | true
            GT:DP:AD       | 0/0:.:0,0         | true
            GT:AD:DP       | 0/0:0,0:4         | false
            GT:AD          | 0/0:10,0          | false
            GT:RD:AD       | 0/0:10:0          | false
            GT:AD:DP       | 0/0               | false
            """)
    void aCallWithNoReadsIsMissingAndCounted(String format, String sample, boolean isMissing) throws IOException {
        List<String> notes = new ArrayList<>();
        try (Imputation result = imputer("1", format, sample)
                .reading(ReadOptions.defaults().withNotes(notes::add))
                .run()) {
            double own = isMissing ? 1 : (2 * 0.05 + 2 * 0.05) / (0.9 + 2 * 0.05 + 0.05);
            result.forEachIndividual(
                    (id, dosages) -> assertEquals(id.equals("B") ? own : (own + 1) / 2, dosages[0], 0.001));
        }
        assertEquals(isMissing, notes.toString().contains("1 call with no reads"), notes::toString);
    }

    @ParameterizedTest
    @CsvSource({"'#9', 0/1, starts with #", "1, 0/-1, each GT must be"})
    void aBrokenLineIsRefusedInTheWordsOfTheFormat(String chromosome, String call, String cause) throws IOException {
        String message = assertThrows(InvalidInputException.class, imputer(chromosome, "GT", call)::run)
                .getMessage();
        assertTrue(message.contains("line 3") && message.contains(cause), message);
    }
}
