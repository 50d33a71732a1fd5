package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void inferFollowsBayesRule() throws IOException {
        JsonNode result = Cli.json("infer @rain.json");
        assertEquals("exact", result.get("method").asText());
        assertTrue(result.get("exact").asBoolean());
        assertEquals(0.18 / 0.26, result.at("/marginals/rain/yes").asDouble(), 1e-15);
        assertEquals(Math.log(0.26), result.get("logLikelihood").asDouble(), 1e-15);
        assertEquals(3, result.get("seconds").size());
    }

    @Test
    void explainGivesTheBestConfiguration() throws IOException {
        JsonNode result = Cli.json("explain @rain.json");
        assertEquals("yes", result.at("/configuration/rain").asText());
        assertEquals(Math.log(0.18), result.get("logProbability").asDouble(), 1e-15);
    }

    @Test
    void csvHasAColumnForEachGenotype() {
        assertEquals(
                "id,A/A,A/a,a/a\nMax,0,1,0\nToby,0,0,1\n",
                Cli.run("infer @kennel.csv --recessive 0.1 --query Toby,Max --format csv")
                        .out()
                        .replaceAll("0\\.9{14,}\\d*", "1"));
    }

    @Test
    void anImpossibleCaseIsAWarning() throws IOException {
        String command = "infer @greenhouse.bif --cases @greenhouse.cases.csv";
        JsonNode cases = Cli.json(command).get("cases");
        assertEquals(
                Cli.json("infer @greenhouse.bif --observe Wilting=yes --observe Spots=no")
                        .at("/marginals/Fungus/yes")
                        .asDouble(),
                cases.at("/0/marginals/Fungus/yes").asDouble(),
                1e-14);
        assertTrue(cases.at("/2/error").asText().contains("Heat = high, Pump = broken, Soil = moist"));
        assertTrue(Cli.run(command).err().contains("warning: case 3"));
    }

    @Test
    void drawsDependOnTheSeedAndNotOnTheThreads() {
        String command = "sample @blood-groups.json --draws 103 --format csv --seed";
        String draws = Cli.run(command + " 5 --threads 1").out();
        assertEquals(104, draws.lines().count());
        assertEquals(draws, Cli.run(command + " 5 --threads 3").out());
        assertNotEquals(draws, Cli.run(command + " 6").out());
    }

    @Test
    void directDrawsAgreeWithTheExactAnswerWithinTheirError() throws IOException {
        JsonNode exact = Cli.json("infer @kennel.csv --recessive 0.1");
        JsonNode sampled = Cli.json("infer @kennel.csv --recessive 0.1 --method direct");
        assertTrue(sampled.at("/diagnostics/converged").asBoolean());
        exact.get("marginals")
                .fieldNames()
                .forEachRemaining(id -> assertEquals(
                        exact.get("marginals").get(id).get("A/a").asDouble(),
                        sampled.get("marginals").get(id).get("A/a").asDouble(),
                        4 * sampled.get("standardErrors").get(id).get("A/a").asDouble() + 1e-7));
    }

    @Test
    void eachRefusalHasItsStatus() {
        Cli.run("infer @greenhouse.bif --observe Wilting=yess").assertRefused(2, "did you mean 'yes'");
        Cli.run("infer @greenhouse.bif --query Fungsu").assertRefused(2, "did you mean 'Fungus'");
        Cli.run("infer @absent.bif").assertRefused(2, "absent.bif: no such file");
        Cli.run("infer @kennel.csv").assertRefused(2, "--recessive");
        Cli.run("infer @rain.json --memory lots").assertRefused(2, "512M");
        Cli.run("infer @rain.json --formt json").assertRefused(2, "--format");
        Cli.run("sample @rain.json").assertRefused(2, "--draws");
        Cli.run("infer @kennel.csv --recessive 0.1 --observe Max=A/A")
                .assertRefused(3, "Max (unaffected, A/A)", "Toby (affected)");
        Cli.run("explain @greenhouse.bif --memory 1K").assertRefused(4, "needs", "budget is 1 KB");
    }

    @Test
    void anOutputIsCheckedFirstAndNeverReplacesAnInput() throws IOException {
        Path input = Files.copy(Path.of("../testdata/kennel.csv"), folder.resolve("kennel.csv"));
        Path spec = Files.writeString(
                folder.resolve("spec.json"), "{\"pedigree\": \"kennel.csv\", \"locus\": {\"alleles\": {\"A\": 1}}}");
        Cli.run("infer", spec, "-o", input).assertRefused(2, "also an input");
        Cli.run("infer @rain.json -o", folder.resolve("no/such.json")).assertRefused(2, "does not exist");
        assertEquals(-1, Files.mismatch(input, Path.of("../testdata/kennel.csv")));
        assertEquals(
                0,
                Cli.run("infer @rain.json -o", folder.resolve("a.csv"), "-o", folder.resolve("a.json"))
                        .status());
        assertEquals(Cli.run("infer @rain.json --format csv").out(), Files.readString(folder.resolve("a.csv")));
        assertEquals(4, folder.toFile().list().length);
    }

    @Test
    void aFormulaIsWrittenAsTextAndOrdinaryIdsAreLeftAlone() throws IOException {
        Path file = Files.writeString(
                folder.resolve("p.csv"), "id,sire,dam\n=1+2,0,0\n@cmd,0,0\n-12,0,0\n007,0,0\nA-1,0,0\n");
        assertEquals(
                List.of("id", "'=1+2", "'@cmd", "-12", "007", "A-1"),
                Cli.run("infer --recessive 0.5 --format csv", file)
                        .out()
                        .lines()
                        .map(line -> line.split(",")[0])
                        .toList());
    }

    @Test
    void aFrequencyTooSmallToSquareIsRefusedAndNoConflict() throws IOException {
        assertEquals(
                1,
                Cli.json("infer @kennel.csv --recessive 1e-150 --observe Rex=A/a")
                        .at("/marginals/Rex/A~1a")
                        .asDouble());
        Cli.run("infer @kennel.csv --recessive 1e-170").assertRefused(2, "at least 1.0E-150");
    }

    @Test
    void anyNumberOfThreadsGivesTheSameResult() throws IOException {
        String line = "infer @greenhouse.bif --cases @greenhouse.cases.csv --threads ";
        assertEquals(
                Cli.json(line + 1).get("cases"),
                Cli.json(line + Integer.MAX_VALUE).get("cases"));
    }
}
