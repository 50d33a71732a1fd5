package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
    private static final String KENNEL = "@kennel.csv --recessive 0.1";

    @TempDir
    Path folder;

    private Path saved(String command) {
        Path file = folder.resolve("saved.json");
        Cli run = Cli.run(command + " -o", file);
        assertEquals(0, run.status(), run.err());
        return file;
    }

    /** The absolute differences of two results of infer, for one genotype. */
    private static Map<String, Double> errors(JsonNode result, JsonNode truth, String state) {
        Map<String, Double> errors = new HashMap<>();
        truth.get("marginals")
                .properties()
                .forEach(one -> errors.put(
                        one.getKey(),
                        Math.abs(one.getValue().get(state).asDouble()
                                - result.get("marginals")
                                        .get(one.getKey())
                                        .get(state)
                                        .asDouble())));
        return errors;
    }

    private static double mean(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    private static double sd(Collection<Double> values) {
        double mean = mean(values);
        return Math.sqrt(
                values.stream().mapToDouble(x -> (x - mean) * (x - mean)).sum() / (values.size() - 1));
    }

    @Test
    void theErrorsOfEachStateAndTheWorstAreThoseOfSeparateRuns() throws IOException {
        String unobserved = KENNEL + " --query Rex,Bella,Luna,Molly,Ruby,Pip";
        JsonNode truth = Cli.json("infer " + unobserved);
        JsonNode run = Cli.json("infer --method scalar-gibbs --draws 400 " + unobserved);
        JsonNode score = Cli.json("compare --methods scalar-gibbs --draws 400 " + unobserved)
                .at("/methods/scalar-gibbs");
        Map<String, Double> largest = new HashMap<>();
        for (String state : List.of("A/A", "A/a", "a/a")) {
            Map<String, Double> errors = errors(run, truth, state);
            errors.forEach((id, error) -> largest.merge(id, error, Math::max));
            JsonNode figures = score.get("byState").get(state);
            assertEquals(Collections.min(errors.values()), figures.get("min").asDouble(), 1e-12);
            assertEquals(Collections.max(errors.values()), figures.get("max").asDouble(), 1e-12);
            assertEquals(mean(errors.values()), figures.get("mean").asDouble(), 1e-12);
            assertEquals(sd(errors.values()), figures.get("sd").asDouble(), 1e-12);
        }
        assertEquals(
                Collections.max(largest.values()),
                largest.get(score.get("worst").asText()),
                1e-12);
    }

    @Test
    void repeatsAverageTheRunsOfSuccessiveSeeds() throws IOException {
        String compare = "compare --methods esip-1,iterative-peeling --draws 400 " + KENNEL;
        List<JsonNode> runs = new ArrayList<>();
        for (int seed = 5; seed < 8; seed++) {
            runs.add(Cli.json(compare + " --seed " + seed).at("/methods/esip-1"));
        }
        JsonNode result = Cli.json(compare + " --seed 5 --repeats 3");
        assertEquals(3, result.get("repeats").asInt());
        assertEquals(1, result.at("/methods/iterative-peeling/runs").asInt());
        for (String key : List.of("/meanError", "/maxError", "/minEss", "/byState/A~1a/sd")) {
            List<Double> each = runs.stream().map(run -> run.at(key).asDouble()).toList();
            assertTrue(sd(each) > 0);
            assertEquals(mean(each), result.at("/methods/esip-1" + key).asDouble(), 1e-10);
            assertEquals(
                    sd(each) / Math.sqrt(3),
                    result.at("/methods/esip-1/standardErrors" + key).asDouble(),
                    1e-10);
        }
        Cli.run(compare + " --repeats 0").assertRefused(2, "--repeats");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            infer    | @greenhouse.bif --observe Wilting=yes | scalar-gibbs | summer
            evaluate | @flock.json                           | sire-blocks  | value
            ibd      | @cousins.ped --query III-1,III-4      | locus        | p1
            """)
    void aSavedExactResultServesAsTheExactAnswerDoes(String command, String model, String method, String state)
            throws IOException {
        String compare = "compare " + model + " --draws 40 --repeats 2 --methods " + method;
        JsonNode computed = Cli.json(compare).get("methods").get(method);
        JsonNode result = Cli.json(compare, "--reference", saved(command + " " + model));
        assertEquals("exact", result.get("reference").asText());
        assertTrue(computed.get("byState").get(state).get("max").asDouble() > 0);
        assertEquals(computed.get("byState"), result.get("methods").get(method).get("byState"));
        assertEquals(computed.get("worst"), result.get("methods").get(method).get("worst"));
    }

    @Test
    void aSampledReferenceIsSaidToBeSoAndSharesNoSeed() throws IOException {
        Path file = saved("infer --method esip --cutset 1 --draws 8000 " + KENNEL);
        JsonNode result = Cli.json("compare --methods esip-1,exact --draws 8000 " + KENNEL, "--reference", file);
        assertEquals("sampled", result.get("reference").asText());
        assertTrue(result.get("caveat").asText().contains("itself sampled, by esip"));
        assertEquals("[2]", result.get("seeds").toString());
        assertTrue(result.at("/methods/esip-1/maxError").asDouble() > 0);
        assertTrue(result.at("/methods/exact/maxError").asDouble() > 0);
        assertEquals(result.at("/savedReference/maxError"), result.at("/methods/exact/maxError"));
    }

    @ParameterizedTest
    @CsvSource({"scalar-gibbs --draws 8, NOT CONVERGED", "iterative-peeling --cutset 1, no bound on its error"})
    void aReferenceWithNoBoundOnItsErrorIsWarnedOf(String method, String flaw) {
        Cli run = Cli.run(
                "compare --methods exact " + KENNEL + " --reference", saved("infer " + KENNEL + " --method " + method));
        assertTrue(run.err().matches("(?s).*warning: the reference .*" + flaw + ".*"), run.err());
        assertTrue(run.out().contains(flaw), run.out());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            infer @rain.json                           | @greenhouse.bif                     | which this model lacks
            infer @greenhouse.bif --query Heat         | @greenhouse.bif                     | lacks Season
            infer @greenhouse.bif                      | @greenhouse.bif --observe Spots=yes | allows Spots = no
            infer @greenhouse.bif --observe Spots=yes  | @greenhouse.bif                     | its log-likelihood
            infer @greenhouse.bif --do Soil=dry        | @greenhouse.bif                     | interventions
            explain @greenhouse.bif                    | @greenhouse.bif                     | result of 'infer'
            evaluate @flock.json --query G2-22         | @flock.json                         | lacks
            ibd @cousins.ped --at 5                    | @cousins.ped                        | lacks
            ibd @cousins.ped --lod                     | @cousins.ped                        | 'pairs'
            """)
    void aReferenceOfSomethingElseIsRefused(String command, String model, String cause) {
        Cli.run("compare " + model + " --reference", saved(command)).assertRefused(2, "saved.json", cause);
    }

    @Test
    void aConvergedReferenceThatIsFarFromTheExactAnswerIsRefused() {
        Path file = saved("infer @kennel.csv --recessive 0.2 --method esip --cutset 1");
        Cli.run("compare " + KENNEL + " --reference", file).assertRefused(2, "its standard errors do not allow");
    }

    @Test
    void anExactReferenceWhoseValuesDifferIsRefused() throws IOException {
        Path file = saved("evaluate @flock.json");
        Files.writeString(file, Files.readString(file).replaceFirst("\"G2-22\":[^,]*", "\"G2-22\":0"));
        Cli.run("compare @flock.json --reference", file).assertRefused(2, "another model", "from the exact answer");
        Cli.run("compare @rain.json --reference @kennel.csv").assertRefused(2, "JSON");
    }

    @Test
    void whereNoExactAnswerIsToHandConvergedRunsSpeakAgainstAReference() throws IOException {
        assertEquals(
                0,
                Cli.run("simulate kennel --size 400 -o", folder.resolve("dogs.json"))
                        .status());
        Path spec = folder.resolve("dogs.json");
        Path file = saved("infer " + spec);
        String compare =
                "compare " + spec + " --methods esip-2 --draws 8000 --chains 2 --memory 300K --reference " + file;
        JsonNode own = Cli.json(compare);
        assertTrue(own.at("/savedReference/maxError").isNull());
        assertFalse(own.at("/savedReference/doubted").asBoolean());
        Files.writeString(spec, Files.readString(spec).replace("0.75", "0.5").replace("0.25", "0.5"));
        assertTrue(Cli.run(compare).err().contains("may be of another model"));
    }

    @Test
    void aModelThatIsPeeledWholeIsSaidToBe() throws IOException {
        String caveat = Cli.json("compare --methods blocks,blocks-1,scalar-gibbs --draws 40 " + KENNEL)
                .get("caveat")
                .asText();
        assertTrue(caveat.contains("peeled for blocks, so") && caveat.contains("Lower --cutset"), caveat);
        assertFalse(Cli.run("compare --cutset 1 --draws 40 " + KENNEL).out().contains("peeled"));
    }

    @ParameterizedTest
    @CsvSource({
        "esip --draws 40, true",
        "esip --draws 40 --precision 0.1, false",
        "esip --precision 0.1, false",
        "iterative-peeling --draws 40, false"
    })
    void aVerdictWithoutTheTestOfPrecisionIsSaidToBe(String options, boolean isSaid) {
        assertEquals(
                isSaid, Cli.run("compare @rain.json --methods " + options).out().contains("test of precision"));
    }

    @Test
    void theCsvHasFurtherColumnsOnlyForRepeats() {
        String compare = "compare @rain.json --methods scalar-gibbs --draws 40 --format csv";
        String usual = "method,meanError,maxError,seconds,minEss,essPerSecond,rejectionRate,verdict";
        assertTrue(Cli.run(compare).out().startsWith(usual + "\n"));
        List<String> repeated = Cli.run(compare + " --repeats 2").out().lines().toList();
        assertTrue(repeated.get(0).startsWith(usual + ",runs,se(meanError),"));
        assertEquals(repeated.get(0).split(",", -1).length, repeated.get(1).split(",", -1).length);
    }
}
