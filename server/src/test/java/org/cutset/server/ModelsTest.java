package org.cutset.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutset.server.Client.Part;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sending a model, and asking it questions. */
class ModelsTest {
    private static final String RAIN = "{'variables': [{'name': 'rain', 'states': ['yes', 'no'], 'table': [0.2, 0.8]},"
            + "{'name': 'wet', 'states': ['yes', 'no'], 'parents': ['rain'], 'table': [[0.9, 0.1], [0.1, 0.9]]}]}";

    /** Rex and Bella are clear or carriers, and nothing is known of their pup. */
    private static final String TRIO =
            "id,sire,dam,phenotype\nRex,0,0,unaffected\nBella,0,0,unaffected\nPup,Rex,Bella,\n";

    private static TestServer server;
    private static Client client;

    @BeforeAll
    static void start() throws IOException {
        server = new TestServer(TestServer.USUAL);
        client = server.client;
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static String rain() {
        return client.post("/v1/models", RAIN).header("Location");
    }

    private static double at(Client.Answer answer, String pointer) {
        return answer.json(200).requiredAt(pointer).asDouble();
    }

    private static double affected(String model, String options) {
        return at(client.post(model + "/infer", options), "/marginals/Pup/a~1a");
    }

    /** The chance that an unaffected founder passes the allele on. */
    private static double passing(double frequency) {
        return frequency / (1 + frequency);
    }

    @Test
    void aModelIsInspectedListedAndDeleted() {
        JsonNode created = client.post("/v1/models", RAIN).json(201);
        String model = "/v1/models/" + created.get("id").asText();
        assertEquals(2, created.at("/structure/variables").asInt());
        assertTrue(client.get("/v1/models").text().contains(client.get(model).text()));
        assertEquals(204, client.delete(model).status());
        client.post(model + "/infer", "{}").assertRefused(404, "no model");
        client.delete(model).assertRefused(404);
    }

    @ParameterizedTest
    @CsvSource({
        "greenhouse.bif,network",
        "mastitis.json,network-to-fit",
        "herdbook.csv,herdbook",
        "cousins.ped cousins.dat,herdbook",
        "blood-groups.json,pedigree",
        "weights.json weights.csv weights.records.csv,mixed-model",
        "flock.json flock.csv flock.records.csv,finite-locus-model",
        "cousins.ped cousins.dat cousins.map cousins.freq cousins.model,linked-markers",
        "sire.json sire.csv sire.genotypes.csv sire.markers.csv,unlinked-markers"
    })
    void eachKindOfModelIsKnownAndReadsAllItsFiles(String files, String kind) {
        Part[] parts = Arrays.stream(files.split(" ")).map(Part::example).toArray(Part[]::new);
        JsonNode created = client.post("/v1/models", parts).json(201);
        assertEquals(kind + " []", created.get("kind").asText() + " " + created.get("unusedFiles"));
    }

    @Test
    void merlinsFilesWithADiseaseAreAHerdbook() {
        Client.Answer created = client.post(
                "/v1/models",
                Part.example("cousins.ped"),
                Part.example("cousins.dat"),
                Part.example("cousins.map"),
                Part.field("dominant", "0.01"));
        assertEquals("herdbook", created.json(201).get("kind").asText());
        assertEquals(
                13,
                client.post(created.header("Location") + "/infer", "")
                        .json(200)
                        .get("marginals")
                        .size());
    }

    @Test
    void aModelThatCannotBeReadIsRefusedAndLeavesNothing() throws IOException {
        try (TestServer own = new TestServer(TestServer.USUAL)) {
            own.client.post("/v1/models", RAIN.replace("0.8", "0.7")).assertRefused(400, "model.json, line 1", "rain");
            own.client.post("/v1/models", "").assertRefused(400, "no model was sent");
            own.client.post("/v1/models", Part.example("weights.json")).assertRefused(400, "weights.csv");
            own.client
                    .post("/v1/models", Part.example("rain.json"), Part.example("rain.json"))
                    .assertRefused(400, "two");
            assertEquals("[]", own.client.get("/v1/models").text());
            Client.until(() -> own.files().isEmpty());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'evidence': {'wet': 'yes'}, 'query': ['rain']}", "{'evidence': {'wet': ['yes']}, 'query': 'rain'}",
                "{'observe': ['wet=yes'], 'method': ['exact'], 'seed': '3', 'draws': null}",
                        "{'observe': {'wet': 'yes'}, 'chains': 2.0}"
            })
    void optionsAreTakenInTheShapesThatLanguagesGiveThem(String options) {
        assertEquals(0.18 / 0.26, at(client.post(rain() + "/infer", options), "/marginals/rain/yes"), 1e-14);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '"', textBlock = """
            {'evidenc': {}}               ~ did you mean 'evidence'
            {'time-limit': '1s'}          ~ did you mean 'timeLimit'
            {'draws': 2.5}                ~ 'draws' takes a whole number
            {'chains': 3e9}               ~ 'chains' takes a whole number
            {'precision': 1e999}          ~ 'precision' takes a number
            {'errors': 'yes'}             ~ true or false
            {'query': [null]}             ~ 'query' takes a list
            {'columns': 'Tag'}            ~ 'columns' takes an object
            {'cases': [['yes']]}          ~ must be an object
            {'cases': {'wet': ['yes']}}   ~ a list of rows
            {'cases': [{'wet': 'yes'}, {'wet': 'x'}]} ~ cases, line 2
            {'cases': 'a\\u0000'}         ~ cannot be named
            {'format': 'vcf'}             ~ choose from json, csv, table, html
            {'format': ['csv', 'json']}   ~ one format
            {'threads': 0}                ~ at least 1
            {'memory': 'much'}            ~ no amount of memory
            {'seed': 1, 'seed': 2}        ~ Duplicate
            {} {}                         ~ not valid JSON
            [1]                           ~ must be a JSON object
            """)
    void aWrongOptionIsRefusedByName(String options, String words) {
        client.post(rain() + "/infer", options).assertRefused(400, words);
    }

    @Test
    void impossibleDataAndAnExcessOverTheBudgetHaveTheirOwnStatuses() {
        String model = rain();
        client.post(model + "/infer", "{}").json(200);
        JsonNode problem = client.post(model + "/infer", "{'observe': ['wet=yes', 'wet=no']}")
                .assertRefused(422, "wet");
        assertEquals("[\"wet\"]", problem.get("variables").toString());
        client.post(model + "/infer", "{'method': 'exact', 'memory': 1}").assertRefused(413, "memory budget");
    }

    @Test
    void everyRowIsACaseEvenAnEmptyOneAndTheyMayBeMany() {
        String rows = "{'wet': 'yes'}, {}, ".repeat(1000) + "{'rain': 'no'}";
        JsonNode cases = client.post(rain() + "/infer", "{'cases': [" + rows + "]}")
                .json(200)
                .get("cases");
        assertEquals(2001, cases.size());
        assertEquals(0.2, cases.at("/1999/marginals/rain/yes").asDouble(), 1e-14);
        assertEquals(0.1, cases.at("/2000/marginals/wet/yes").asDouble(), 1e-14);
    }

    @Test
    void aRequestReplacesTheOptionsThatCameWithTheModel() {
        String model = client.model(Part.file("trio.csv", TRIO), Part.field("options", "{'recessive': 0.1}"));
        for (int round = 0; round < 2; round++) {
            assertEquals(Math.pow(passing(0.1), 2), affected(model, "{}"), 1e-14);
            assertEquals(Math.pow(passing(0.3), 2), affected(model, "{'recessive': 0.3}"), 1e-14);
            assertEquals(0, affected(model, "{'dominant': 0.3}"));
            assertEquals(0.01, affected(model, "{'columns': {'phenotype': null}}"), 1e-14);
            assertEquals(1, affected(model, "{'do': {'Pup': 'a/a'}}"), 1e-14);
            assertEquals(passing(0.1) / 2, affected(model, "{'observe': {'Rex': 'A/a'}}"), 1e-14);
        }
        client.post("/v1/models", Part.file("trio.csv", TRIO), Part.field("others", "unaffected"))
                .assertRefused(400, "'others' is no option of a new model");
    }

    @Test
    void anotherFrequencyOrColumnLeavesTheModelsChromosomeAndItsOtherColumns() {
        String model = client.model(
                Part.file("x.csv", "id,sire,dam,sex,phenotype,eyes\nRex,0,0,M,affected,unaffected\nPup,Rex,0,F,,\n"),
                Part.field("recessive", "0.1"),
                Part.field("chromosome", "X"),
                Part.field("columns", "phenotype=eyes,dam=3"));
        // A clear sire on X can have no affected daughter.
        assertEquals(0, affected(model, "{'recessive': 0.5, 'columns': {'id': 1}}"));
        assertEquals(0.5, affected(model, "{'recessive': 0.5, 'columns': {'phenotype': 5}}"), 1e-14);
    }

    @Test
    void theEncodingOfTheFilesIsNotThatOfARequestsRows() {
        byte[] trio = TRIO.replace("Rex", "Zoë").getBytes(StandardCharsets.ISO_8859_1);
        String model = client.model(new Part("file", "trio.csv", trio), Part.field("encoding", "windows-1252"));
        assertEquals(0, affected(model, "{'recessive': 0.1, 'observations': [{'id': 'Zoë', 'genotype': 'A/A'}]}"));
    }

    @Test
    void eachChoiceOfTestsAndOfTheirErrorRateHasItsOwnTree() {
        String model = client.model(
                Part.file("trio.csv", TRIO),
                Part.file("tests.csv", "id,genotype\nRex,A/A\n"),
                Part.field("recessive", "0.1"));
        for (int round = 0; round < 2; round++) {
            assertEquals(Math.pow(passing(0.1), 2), affected(model, "{}"), 1e-14);
            assertEquals(0, affected(model, "{'observations': 'tests.csv'}"));
            double carrier = 0.18 * 0.1 / (0.18 * 0.1 + 0.81 * 0.8);
            assertEquals(
                    carrier / 2 * passing(0.1),
                    affected(model, "{'observations': 'tests.csv', 'errorRate': 0.2}"),
                    1e-14);
        }
    }

    @Test
    void aModelsOwnLikelihoodsCountOnce() {
        String model = client.post(
                        "/v1/models", RAIN.replaceFirst("\\{", "{'evidence': {'rain': {'yes': 4, 'no': 1}}, "))
                .header("Location");
        assertEquals(0.9, at(client.post(model + "/infer", "{'observe': 'wet=yes'}"), "/marginals/rain/yes"), 1e-14);
    }

    @Test
    void aRequestsOwnTablesAreNeverTakenForAnothers() {
        String model = client.model(Part.file("trio.csv", TRIO), Part.field("recessive", "0.1"));
        for (String call : List.of("A/a", "A/A", "A/a")) {
            double risk = call.equals("A/a") ? passing(0.1) / 2 : 0;
            assertEquals(risk, affected(model, "{'observations': [{'id': 'Rex', 'genotype': '" + call + "'}]}"), 1e-14);
            Part tests = Part.file("tests.csv", "id,genotype\nRex," + call + "\n");
            Client.Answer answer = client.post(model + "/infer", tests, Part.field("observations", "tests.csv"));
            assertEquals(risk, at(answer, "/marginals/Pup/a~1a"), 1e-14);
        }
    }

    /** Without the .freq, frequencies are counted from the data. */
    @Test
    void aFileThatIsFoundBesideTheModelCountsForItsOwnRequestAlone() {
        String model = client.example("cousins.ped", "cousins.dat", "cousins.map");
        String whole = client.example("cousins.ped", "cousins.dat", "cousins.map", "cousins.freq");
        double counted = at(client.post(model + "/ibd", "{}"), "/logLikelihood");
        double given = at(client.post(whole + "/ibd", "{}"), "/logLikelihood");
        assertNotEquals(counted, given);
        assertEquals(given, at(client.post(model + "/ibd", Part.example("cousins.freq")), "/logLikelihood"));
        assertEquals(counted, at(client.post(model + "/ibd", "{}"), "/logLikelihood"));
    }

    @Test
    void aSharedReadingGivesItsWarningsEachTimeAndInEachFormat() {
        String model = client.model(
                Part.file("trio.csv", TRIO + "Zoë,Rex,Bella,\nZoë,Rex,Bella,\nKim,Rex,BELLA,\n"),
                Part.file("tests.csv", "id,genotype\nRex,A/a\n"),
                Part.field("recessive", "0.1"));
        for (int round = 0; round < 2; round++) {
            String warnings = client.post(model + "/infer", "{}")
                    .json(200)
                    .get("warnings")
                    .toString();
            assertTrue(warnings.contains("BELLA") && warnings.contains("did not use them: tests.csv"), warnings);
            String header = client.post(model + "/infer", "{'observations': 'tests.csv', 'format': 'csv'}")
                    .header("Cutset-Warnings");
            assertTrue(header.contains("BELLA") && !header.contains("tests.csv"), header);
        }
    }

    @Test
    void twoFilesOfASpecAreNotTakenForOneThatWasSent() {
        String spec = "{'pedigree': 'data/trio.csv', 'locus': {'alleles': {'A': 0.5, 'a': 0.5}}, 'observations': %s}";
        Function<String, Client.Answer> sending = observations -> client.post(
                "/v1/models",
                Part.file("spec.json", spec.formatted(observations).replace('\'', '"')),
                Part.file("trio.csv", "id,sire,dam\nRex,0,0\n"),
                Part.file("tests.csv", "id,genotype\nRex,A/a\n"));
        String model = sending.apply("'2025/tests.csv'").header("Location");
        // The reading is in the cache by now, and so is the warning that was given while it was made.
        assertTrue(client.post(model + "/infer", "")
                .json(200)
                .get("warnings")
                .toString()
                .contains("sent as tests.csv"));
        sending.apply("['2025/tests.csv', '2026/tests.csv']").assertRefused(400, "would both be");
    }

    @Test
    void concurrentRequestsShareAModelAndEachGetsItsOwnAnswer() throws Exception {
        String model = rain();
        List<Callable<Void>> calls = IntStream.rangeClosed(1, 400)
                .<Callable<Void>>mapToObj(weight -> () -> {
                    String options = "{'evidence': {'rain': {'yes': " + weight + ", 'no': 1}}}";
                    double rain = at(client.post(model + "/infer", options), "/marginals/rain/yes");
                    assertEquals(weight / (weight + 4.0), rain, 1e-14);
                    return null;
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try {
            for (Future<Void> call : threads.invokeAll(calls)) {
                call.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    void aMalformedFormIsRefused() {
        String start = "--b\r\nContent-Disposition: form-data; name=f; filename=trio.csv\r\n\r\n" + TRIO;
        client.post("/v1/models", start, "Content-Type", "multipart/form-data; boundary=b")
                .assertRefused(400, "form");
        client.post("/v1/models", start, "Content-Type", "multipart/form-data").assertRefused(400, "boundary");
        client.post("/v1/models", Part.field("options", "{}"), Part.field("options", "{}"))
                .assertRefused(400, "two parts");
    }
}
