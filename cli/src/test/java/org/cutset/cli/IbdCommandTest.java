package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IbdCommandTest {
    private static final String PED =
            "f 1 0 0 1 2 1/2 1/2\nf 2 0 0 2 1 3/3 3/4\nf 3 1 2 1 2 1/3 1/3\nf 4 1 2 2 1 2/3 2/3\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writeMerlinFiles() throws IOException {
        write("ped", PED);
        write("dat", "A ill\nM one\nM two\n");
        write("map", "CHR MARKER POS\n1 one 0\n1 two 10\n");
        write("model", "ill 0.01 0.01,0.9,0.9 dominant\n");
    }

    @Test
    void frequenciesAreCountedAndThatIsSaid() {
        Cli run = Cli.run("ibd --format csv --at markers --query 3,4", ped());
        assertEquals(
                "position,id1,id2,kinship,p0,p1,p2",
                run.out().lines().findFirst().orElseThrow());
        assertTrue(run.out().contains("\n10,3,4,0.25,0,1,0\n"), run.out());
        assertTrue(run.err().contains("counted"), run.err());
    }

    @Test
    void otherSpellingsReadAlike() throws IOException {
        String plain = Cli.run("ibd --lod --format csv", ped()).out();
        write(
                "ped",
                "\uFEFF"
                        + PED.replace("1/2 1/2", "A C\ta/c")
                                .replace(" 2 1 3/3", " f u 3/3")
                                .replace("\n", " x\r\n\r\n") + "end\r\nrubbish");
        write("dat", "a ill\r\nm one\r\nm two\r\nT height\r\nE END-OF-DATA\r\n");
        write("map", "1\ttwo\t10,0\t12\t8\n1\tone\t0\t0\t0\n");
        assertEquals(plain, Cli.run("ibd --lod --format csv", ped()).out());
    }

    @Test
    void scoresAddOverFamiliesAndChromosomesAreNamed() throws IOException {
        write("map", "1 one 0\n2 two 0\n");
        double one = Cli.json("ibd --lod", ped()).at("/scores/1/lod").asDouble();
        write("ped", PED + PED.replace('f', 'g'));
        assertEquals(2 * one, Cli.json("ibd --lod", ped()).at("/scores/1/lod").asDouble(), 1e-12);
        JsonNode pairs = Cli.json("ibd", ped()).get("pairs");
        assertEquals(2 * 2 * 6, pairs.size());
        assertEquals(
                "1 f:1",
                pairs.at("/0/chromosome").asText() + " " + pairs.at("/0/id1").asText());
    }

    private Path spec(String first, String second, String more) throws IOException {
        write("csv", "id,sire,dam,sex,phenotype\nf,0,0,M,\nm,0,0,F,\na,f,m,M,affected\nb,f,m,M,affected\n");
        return Files.writeString(folder.resolve("spec.json"), """
                {"pedigree": "%s", %s
                 "genotypes": [{"id": "m", "one": "1/2", "two": "1/2"}, {"id": "a", "one": "1/1", "two": "1/1"},
                               {"id": "b", "one": "1/1"}],
                 "markers": [{"name": "one", "chromosome": "%s", "position": 0, "alleles": {"1": 0.5, "2": 0.5}},
                             {"name": "two", "chromosome": "%s", "position": 10, "alleles": {"1": 0.5, "2": 0.5}}]}
                """.formatted(
                        String.valueOf(ped().getFileName()).replace(".ped", ".csv"), more, first, second));
    }

    @ParameterizedTest
    @CsvSource({"X,X,chrX", "X,Xq27.3,Xq28", "X,BTAX,Chromosome x", "X,Xp,chr_X", "7,chr07,7q31.2"})
    void allSpellingsOfAChromosomeAreOne(String plain, String first, String second) throws IOException {
        String expected = Cli.run("ibd --format csv", spec(plain, plain, "")).out();
        assertTrue(expected.startsWith("position,"), expected);
        assertEquals(
                expected, Cli.run("ibd --format csv", spec(first, second, "")).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Yq11", "chrX_random", "X-linked"})
    void whatIsNeitherXNorAnAutosomeIsRefused(String name) throws IOException {
        Cli.run("ibd", spec(name, name, "")).assertRefused(2, name);
    }

    @Test
    void aNumberedChromosomeWithoutHeterozygousMalesIsDoubted() throws IOException {
        String doubt = "no male is heterozygous";
        assertTrue(Cli.run("ibd", spec("23", "23", "")).err().contains(doubt));
        assertFalse(Cli.run("ibd", spec("30", "30", "")).err().contains(doubt));
        String family = "f 1 0 0 1 2 1/1 1/1\nf 2 0 0 2 1 1/2 1/2\nf 3 1 2 1 2 1/1 1/1\nf 4 1 2 1 1 1/1 1/1\n";
        write("map", "30 one 0\n30 two 10\n");
        write("freq", "M one\nF 0.2 0.3 0.5\nM two\nF 0.2 0.3 0.5\n");
        write("ped", family);
        assertTrue(Cli.run("ibd", ped()).err().contains(doubt));
        write("ped", family + "f 5 1 2 1 1 1/1 1/2\n");
        assertFalse(Cli.run("ibd", ped()).err().contains(doubt));
    }

    @Test
    void theErrorRateOfTheLocusIsUsedOrWarnedOf() throws IOException {
        String locus = """
                "locus": {"alleles": {"A": 0.9, "a": 0.1}, "errorRate": %s,
                          "penetrance": {"affected": {"A/A": 0.1, "A/a": 0.1, "a/a": 0.9}}},
                """;
        assertTrue(
                Cli.run("ibd --lod", spec("1", "1", locus.formatted(0.1))).err().contains("'errorRate' has no effect"));
        String typed = locus
                + "\"observations\": [{\"id\": \"a\", \"genotype\": \"a/a\"}, {\"id\": \"b\", \"genotype\": \"A/A\"}],";
        Cli run = Cli.run("ibd --lod --format csv", spec("1", "1", typed.formatted(0.1)));
        assertFalse(run.err().contains("errorRate"), run.err());
        assertNotEquals(
                Cli.run("ibd --lod --format csv", spec("1", "1", typed.formatted(0.2)))
                        .out(),
                run.out());
    }

    @Test
    void markersAtOnePositionGiveFiniteAnswers() throws IOException {
        write("map", "1 one 5\n1 two 5\n");
        assertEquals(1, Cli.json("ibd --query 3,4", ped()).at("/pairs/0/p1").asDouble(), 1e-6);
        assertEquals(
                1,
                Cli.json("ibd --query 3,4 --method rams --draws 100", ped())
                        .at("/pairs/0/p1")
                        .asDouble(),
                1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact", "rams"})
    void aConflictIsNamedOrDropped(String method) throws IOException {
        write("ped", PED.replace("2/3 2/3", "2/3 4/4"));
        Cli.run("ibd --method " + method, ped()).assertRefused(3, "'two'", "4 (4/4)");
        assertEquals(
                "two",
                Cli.json("ibd --drop-inconsistent --draws 100 --method " + method, ped())
                        .at("/dropped/0/marker")
                        .asText());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dat | M one;M two | liability class",
                "dat | 3 0 0 5 | LINKAGE",
                "model | ill 0.01 * banded | liability classes",
                "map | Y one 0;Y two 1 | autosomes",
                "map | 1 one 0 1.5 | three columns",
                "freq | M one;F 0.5 0.5 | have a frequency",
                "freq | M one;F 0.5 0.7 -0.2 | line 1",
                "ped | f 1 0 0 1 2 1/2 1/Q | 'Q' is no allele"
            })
    void whatIsNotModelledIsRefusedByName(String suffix, String text, String cause) throws IOException {
        write(suffix, text.replace(';', '\n'));
        Cli.run("ibd --lod", ped()).assertRefused(2, cause, "family.");
    }

    @Test
    void aSimulatedSpecCanBeCompared() throws IOException {
        Path spec = folder.resolve("lee.json");
        assertEquals(
                0,
                Cli.run("simulate lee --size 4 --loci 3 --typed last -o", spec).status());
        JsonNode result = Cli.json("compare --methods rams --draws 4000", spec);
        assertEquals("exact", result.get("reference").asText());
        assertTrue(result.at("/methods/rams/maxError").asDouble()
                < 5 * 0.5 / Math.sqrt(result.at("/methods/rams/minEss").asDouble()));
    }

    @Test
    void aFewDrawsThatAgreeHaveNotConvergedAndErrorsAreThoseOfTheScores() throws IOException {
        assertFalse(Cli.json("ibd --method rams --draws 1 --lod", ped())
                .at("/diagnostics/converged")
                .asBoolean());
        JsonNode run = Cli.json("ibd @cousins.ped --method rams --draws 400 --lod --at 2");
        assertEquals(
                run.at("/scores/0/standardError").asDouble(),
                run.at("/diagnostics/maxMcse").asDouble(),
                1e-12);
    }

    @Test
    void aSharedIdIsSuggestedWithItsFamily() throws IOException {
        write("ped", PED + PED.replace('f', 'g'));
        Cli.run("ibd --query 3,4", ped()).assertRefused(2, "'f:3'");
    }

    private Path ped() {
        return folder.resolve("family.ped");
    }

    private void write(String suffix, String text) throws IOException {
        Files.writeString(folder.resolve("family." + suffix), text);
    }

    @Test
    void parentsMayBeMissingAsRWritesThem() throws IOException {
        String plain = Cli.run("ibd --format csv", ped()).out();
        write("ped", PED.replace(" 0 0 ", " NA NA "));
        assertEquals(plain, Cli.run("ibd --format csv", ped()).out());
    }

    @Test
    void aSampledFamilyMayBeUntypedAtAMarker() throws IOException {
        write("ped", PED.replaceAll("(?m)\\d/\\d$", "0/0"));
        write("freq", "M one\nF 0.3 0.3 0.4\nM two\nF 0.09 0.29 0.62\n");
        assertEquals(
                "rams",
                Cli.json("ibd --method rams --draws 100", ped()).get("method").asText());
    }

    @Test
    void theLikelihoodIsOfTheFamiliesThatAreReported() throws IOException {
        write("ped", PED + PED.replace('f', 'g'));
        assertEquals(
                Cli.json("ibd", ped()).get("logLikelihood").asDouble() / 2,
                Cli.json("ibd --query f:3,f:4", ped()).get("logLikelihood").asDouble(),
                1e-12);
    }

    private void writeBrothersOnX(String first, String second) throws IOException {
        write("map", "X one 0\nX two 10\n");
        write("model", "ill 0.01 0,0,1 recessive\n");
        write("ped", "f 1 0 0 1 1 2/2 2/2\nf 2 0 0 2 1 1/3 3/4\nf 3 1 2 1 2 " + first + "\nf 4 1 2 1 2 " + second);
    }

    /** Affected brothers who have the same X from an unaffected dam are twice as likely under linkage. */
    @Test
    void aMalesGeneOnXIsWrittenOnceOrTwice() throws IOException {
        writeBrothersOnX("1/1 3/3", "1 3");
        assertTrue(Cli.run("ibd --format csv --at markers", ped()).out().contains("\n10,3,4,1,0,0,1\n"));
        assertEquals(
                Math.log10(2),
                Cli.json("ibd --lod --at 0", ped()).at("/scores/0/lod").asDouble(),
                1e-9);
        assertEquals(
                "exact",
                Cli.json("compare --methods rams --draws 100", ped())
                        .get("reference")
                        .asText());
        writeBrothersOnX("1/3 3/3", "1 3");
        Cli.run("ibd", ped()).assertRefused(3, "a male has one allele on X: '3' is 1/3");
    }

    /** Of the five genes, the sons' and one of their dam's are 1, which she passes on half of the time. */
    @Test
    void aMalesGeneOnXCountsOnceInTheFrequencies() throws IOException {
        writeBrothersOnX("1 3", "1 3");
        write("map", "X one 0\n");
        write("ped", Files.readString(ped()).replace("2 1 3", "2 1 3/3"));
        assertEquals(
                Math.log(0.2 * 2 * 0.6 * 0.2 / 4),
                Cli.json("ibd", ped()).get("logLikelihood").asDouble(),
                1e-9);
    }

    private Path spec(String top, String marker) throws IOException {
        return Files.writeString(
                folder.resolve("spec.json"), """
                {%s 'pedigree': [{'id': 'a', 'sire': 'S', 'dam': 'D', 'sex': 'male', 'mztwin': 't'},
                  {'id': 'b', 'sire': 'S', 'dam': 'D', 'sex': 'male', 'mztwin': 't'},
                  {'id': 'c', 'sire': 'S', 'dam': 'D', 'sex': 'male', 'mztwin': ''}],
                 'genotypes': [{'id': 'b', 'M': '1'}, {'id': 'c', 'M': '1/1'}],
                 'markers': [{'name': 'M', 'chromosome': 'X', %s}]}""".formatted(top, marker).replace('\'', '"'));
    }

    @Test
    void aSpecMayHaveTwinsOnX() throws IOException {
        Path spec = spec("", "'position': 0, 'alleles': {'1': 0.25, '2': 'rest'}");
        assertEquals(
                "position,id1,id2,kinship,p0,p1,p2\n0,a,b,1,0,0,1\n0,a,c,0.8,0.2,0,0.8\n0,b,c,0.8,0.2,0,0.8\n",
                Cli.run("ibd --format csv --query a,b,c", spec).out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                     | 'alleles': {'1': 1}                                 | 'cutset weigh'
            ""                     | 'position': 0, 'mutationRate': 0.1                  | no 'mutationRate'
            'errorRate': 0.1,      | 'position': 0                                       | no 'errorRate'
            'chromosome': 'X',     | 'position': 0                                       | goes in each marker
            ""                     | 'position': 0, 'alleles': {'1': '?p', '2': 'rest'}  | '?p' is unknown
            """)
    void whatOnlyUnlinkedMarkersCanHaveIsRefusedByName(String top, String marker, String cause) throws IOException {
        Cli.run("ibd", spec(top, marker)).assertRefused(2, "spec.json, line", cause);
    }

    @Test
    void aBirdsSexChromosomeIsRefused() throws IOException {
        write("map", "Z one 0\nZ two 10\n");
        Cli.run("ibd", ped()).assertRefused(2, "only autosomes");
    }

    /**
     * Both parents have two alleles of their own, so the genotypes' likelihood is in proportion to the four
     * frequencies.
     */
    @ParameterizedTest
    @ValueSource(doubles = {1e-60, 1e-100, 1e-150})
    void rareAllelesChangeOnlyTheLikelihood(double rare) throws IOException {
        write("ped", "f 1 0 0 1 1/2 1/2\nf 2 0 0 2 3/4 3/4\nf 3 1 2 1 1/3 1/3\nf 4 1 2 2 1/4 1/3\n");
        write("dat", "M one\nM two\n");
        String freq = "M one\nF Q Q Q Q R\nM two\nF Q Q Q Q R\n";
        write("freq", freq.replace("Q", "0.1").replace("R", "0.6"));
        JsonNode usual = Cli.json("ibd --query 3,4", ped());
        write("freq", freq.replace("Q", "" + rare).replace("R", "1"));
        JsonNode result = Cli.json("ibd --query 3,4", ped());
        assertEquals(
                usual.at("/pairs").findValue("kinship").asDouble(),
                result.at("/pairs").findValue("kinship").asDouble(),
                1e-12);
        assertEquals(
                usual.get("logLikelihood").asDouble() + 8 * Math.log(rare / 0.1),
                result.get("logLikelihood").asDouble(),
                1e-9);
    }
}
