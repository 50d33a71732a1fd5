package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingCommandsTest {
    @TempDir
    static Path folder;

    private static Path kennel;

    @BeforeAll
    static void simulate() {
        kennel = folder.resolve("dogs.json");
        assertEquals(0, Cli.run("simulate kennel --size 400 -o", kennel).status());
    }

    @Test
    void compareMeasuresEachMethodAgainstTheExactAnswer() throws IOException {
        JsonNode result = Cli.json("compare --methods exact,iterative-peeling-2,esip-2 --draws 8000", kennel);
        assertEquals("exact", result.get("reference").asText());
        assertEquals(0, result.at("/methods/exact/maxError").asDouble());
        assertTrue(result.at("/methods/iterative-peeling-2/maxError").asDouble() > 0);
        assertTrue(result.at("/methods/iterative-peeling-2/minEss").isNull());
        JsonNode esip = result.at("/methods/esip-2");
        assertEquals(
                0,
                esip.get("maxError").asDouble(),
                5 * 0.5 / Math.sqrt(esip.get("minEss").asDouble()));
        assertTrue(esip.get("rejectionRate").asDouble() > 0);
    }

    @Test
    void compareRefusesAnUnknownMethodBeforeItWorks() {
        Cli.run("compare --methods esip,blokcs-3", kennel).assertRefused(2, "blokcs", "blocks");
    }

    @Test
    void anApproximationAndAShortRunAreBothSaidLoudly() {
        Cli approximate = Cli.run("infer --method iterative-peeling --cutset 2", kennel);
        assertTrue(
                approximate.err().contains("approximation") && approximate.out().contains("APPROXIMATE"),
                approximate.err());
        Cli brief = Cli.run("infer --method scalar-gibbs --draws 40", kennel);
        assertEquals(0, brief.status());
        assertTrue(brief.err().contains("NOT CONVERGED") && brief.err().contains("Worst: D"), brief.err());
    }

    /** Four coins must all fall alike, and the first shows heads three times in four. */
    @Test
    void separateModesAreListedWithTheirWeights() throws IOException {
        Path coins = Files.writeString(
                folder.resolve("coins.uai"),
                "MARKOV 4 2 2 2 2 7 1 0 2 0 1 2 0 2 2 0 3 2 1 2 2 1 3 2 2 3 2 3 1" + " 4 1 0 0 1".repeat(6));
        JsonNode modes = Cli.json("infer --method esip --cutset 1", coins).at("/diagnostics/modes");
        assertEquals(2, modes.size());
        assertEquals(
                0.25,
                modes.at("/1/weight").asDouble(),
                4 * modes.at("/1/standardError").asDouble());
        assertEquals("1", modes.at("/1/states").elements().next().asText());
        assertTrue(Cli.run("infer --method esip --cutset 1", coins).out().contains("2 modes"));
        assertFalse(Cli.json("infer --method esip --cutset 1", kennel)
                .get("diagnostics")
                .has("modes"));
    }

    @Test
    void inspectShowsBlocksNoWiderThanTheCutset() throws IOException {
        JsonNode blocks = Cli.json("inspect --cutset 2", kennel).get("blocks");
        assertTrue(blocks.size() > 1);
        blocks.forEach(block -> assertTrue(
                block.get("largestCutset").asInt() <= 2 && block.get("share").asDouble() < 1, block.toString()));
    }

    @Test
    void explainRefusesWhatIsTooLarge() {
        Cli.run("explain --memory 20K", kennel).assertRefused(4, "exact inference needs");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "iterative-peeling",
                "esip",
                "blocks",
                "tempered",
                "sire-blocks",
                "scalar-gibbs",
                "sheehan-thomas"
            })
    void sampleDrawsFromEveryMethod(String method) {
        Cli run = Cli.run("sample --cutset 2 --draws 10 --format csv --query D1,D400 --method " + method, kennel);
        assertEquals(11, run.out().lines().count(), run.err());
        run.out().lines().skip(1).forEach(row -> assertTrue(row.matches(".*[Aa]/[Aa],[Aa]/[Aa]"), row));
    }

    @Test
    void aSampleThatTimeCutsShortSaysSo() {
        for (String method : List.of("direct", "iterative-peeling")) {
            Cli run =
                    Cli.run("sample @greenhouse.bif --draws 2000000 --time-limit 1ms --format csv --method " + method);
            assertTrue(
                    run.err().contains("stopped with " + (run.out().lines().count() - 1) + " of the 2000000"),
                    run.err());
        }
    }
}
