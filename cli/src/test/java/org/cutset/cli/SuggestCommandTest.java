package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestCommandTest {
    private static final String KENNEL = "suggest @kennel.csv --recessive 0.1";

    @TempDir
    Path folder;

    private static List<String> names(JsonNode result, String key) {
        return result.get("suggestions").findValuesAsText(key).stream().sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {KENNEL, KENNEL + " --method esip", "suggest @greenhouse.bif", "suggest @rain.json"})
    void theResultFollowsItsSchema(String command) throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Files.readString(Path.of("../schemas/suggest-result.schema.json")));
        assertEquals(Set.of(), schema.validate(Cli.json(command)));
    }

    /** Ruby is an unaffected daughter of two carriers, and so a carrier with the chance 2/3. */
    @Test
    void aPerfectTestOfTheTargetTellsItsEntropyAndAFaultyOneLess() throws IOException {
        String ruby = KENNEL + " --query Ruby --among Ruby";
        double entropy = Math.log(3) / Math.log(2) - 2.0 / 3;
        assertEquals(entropy, Cli.json(ruby).at("/suggestions/0/bits").asDouble(), 1e-12);
        // A test that errs two times in three shows each genotype alike.
        assertEquals(
                0,
                Cli.json(ruby + " --error-rate", 2.0 / 3)
                        .at("/suggestions/0/bits")
                        .asDouble());
    }

    @Test
    void onlyAPhenotypeLeavesAnIndividualAmongTheCandidates() throws IOException {
        Path evidence = Files.writeString(folder.resolve("seen.json"), "{\"Rex\": [\"A/A\", \"A/a\"]}");
        String seen = " --observe Molly=A/? --observe Luna=unaffected --do Scout=A/A --query Pip --evidence";
        assertEquals(
                List.of("Bella", "Daisy", "Luna", "Max", "Ruby", "Toby"),
                names(Cli.json(KENNEL + seen, evidence), "id"));
    }

    @Test
    void withNobodyLeftTheListIsEmptyAndAWarningSaysWhy() {
        Cli run = Cli.run("suggest @rain.json --observe rain=yes --format csv");
        assertEquals(new Cli(0, "variable,bits\n", run.err()), run);
        assertTrue(run.err().contains("--among"), run.err());
    }

    @ParameterizedTest
    @CsvSource({"suggest, --among Pip, /suggestions/0/bits", "infer, --sires Scout --dams Pip, /risks/0/affected"})
    void anUnknownIsFittedFirst(String command, String options, String answer) throws IOException {
        String line = command + " @kennel.csv " + options + " --recessive";
        JsonNode fitted = Cli.json(line, "fit");
        JsonNode given =
                Cli.json(line, fitted.at("/parameters/frequency/estimate").asDouble());
        assertEquals(given.at(answer).asDouble(), fitted.at(answer).asDouble(-1), 1e-12);
    }

    @Test
    void theCsvHasErrorsOnRequest() {
        String command = KENNEL + " --among Pip --format csv";
        assertTrue(Cli.run(command).out().matches("id,bits\nPip,[\\d.]+\n"));
        assertTrue(Cli.run(command + " --errors").out().matches("id,bits,se\\(bits\\)\nPip,[\\d.]+,0\n"));
        assertTrue(Cli.run(command + " --errors --method direct").out().matches("(?s).*\nPip,[\\d.]+,0\\.\\d+\n"));
    }

    @Test
    void aShortRunSaysThatItHasNotConverged() {
        Cli run = Cli.run(KENNEL + " --method direct --draws 100");
        assertTrue(run.out().contains("NOT CONVERGED") && run.err().contains("Raise --draws"), run.toString());
    }

    @Test
    void whatCannotBeAnsweredIsRefused() {
        Cli.run(KENNEL + " --among Rexx").assertRefused(2, "--among", "Rex");
        Cli.run(KENNEL + " --method iterative-peeling").assertRefused(2, "iterative-peeling");
        Cli.run("suggest @rain.json --error-rate 0.1").assertRefused(2, "--error-rate");
        Cli.run(KENNEL + " --observe Max=A/A").assertRefused(3, "Max");
        Cli.run(KENNEL + " --method exact --memory 1K").assertRefused(4, "memory");
    }
}
