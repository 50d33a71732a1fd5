package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitUnknownsTest {
    private static final String CATTERY = "fit @cattery.json";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private Path unrelated(int affected, int unaffected) throws IOException {
        return file(
                "herd.csv",
                IntStream.range(0, affected + unaffected)
                        .mapToObj(i -> "I" + i + ",0,0," + (i < affected ? "affected" : "unaffected"))
                        .collect(Collectors.joining("\n", "id,sire,dam,phenotype\n", "\n")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --method direct --draws 200"})
    void theResultFollowsItsSchema(String options) throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Files.readString(Path.of("../schemas/fit-result.schema.json")));
        JsonNode result = Cli.json(CATTERY + options);
        assertEquals(Set.of(), schema.validate(result));
        assertEquals(options.isEmpty(), result.get("exact").asBoolean());
    }

    @Test
    void aDominantFrequencyFollowsFromTheUnaffected() throws IOException {
        JsonNode result = Cli.json("fit --dominant fit", unrelated(36, 64));
        assertEquals(0.2, result.at("/parameters/frequency/estimate").asDouble(), 1e-6);
    }

    @Test
    void anEstimateOnABoundIsWarnedOfAndHasNoError() throws IOException {
        Cli run = Cli.run("fit --recessive fit --format csv", unrelated(0, 30));
        assertTrue(run.out().startsWith("name,estimate,se,low,high\nfrequency,0,,0,0.249"), run.out());
        assertTrue(run.err().contains("warning: the estimate of frequency is on a bound"), run.err());
        Cli answer = Cli.run("infer --recessive fit", unrelated(0, 30));
        assertTrue(answer.status() == 0 && answer.err().contains("on a bound"), answer.err());
    }

    @Test
    void whatCannotBeSeparatedIsNamed() throws IOException {
        unrelated(12, 88);
        Path spec = file(
                "s.json", Files.readString(Path.of("../testdata/cattery.json")).replace("cattery", "herd"));
        assertEquals("[\"q\",\"f\"]", Cli.json("fit", spec).get("unidentified").toString());
        Cli run = Cli.run("fit", spec);
        assertTrue(run.err().contains("cannot separate q, f") && run.out().contains("NOT IDENTIFIED"), run.err());
    }

    @Test
    void aShortSampledFitSaysSoAndGivesItsErrors() {
        Cli run = Cli.run(CATTERY + " --method blocks --draws 40 --errors --format csv");
        assertTrue(run.out().startsWith("name,estimate,se,low,high,mcse(estimate),mcse(se),mcse(low),mcse(high)\n"));
        assertTrue(run.err().contains("the fit has NOT CONVERGED") && run.err().contains("Raise --draws"), run.err());
    }

    @Test
    void theOptionsThatAddObservationsCountInTheFit() throws IOException {
        Path herd = file("h.csv", "id,sire,dam,phenotype\nA,0,0,affected\nB,0,0,\nC,0,0,\nD,0,0,\nE,0,0,\n");
        JsonNode result = Cli.json("infer --recessive fit --others unaffected --observe B=affected", herd);
        assertEquals(Math.sqrt(0.4), result.at("/parameters/frequency/estimate").asDouble(), 1e-5);
        double q = Math.sqrt(0.4);
        assertEquals(2 * q / (1 + q), result.at("/marginals/C/A~1a").asDouble(), 1e-5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "infer @cattery.json",
                "infer @cattery.json --sires C1 --dams C6",
                "suggest @cattery.json --query C100",
                "explain @cattery.json",
                "sample @cattery.json --draws 2",
                "compare @cattery.json --methods exact",
                "evaluate @flock-unknown.json"
            })
    void otherCommandsFitFirstAndSaySo(String command) throws IOException {
        JsonNode fitted = Cli.json("fit " + command.split(" ")[1]);
        Cli run = Cli.run(command + " --format json");
        JsonNode result = new ObjectMapper().readTree(run.out());
        assertEquals(fitted.get("parameters"), result.get("parameters"));
        assertTrue(result.at("/fit/converged").asBoolean());
        assertTrue(run.err().contains("fitted first"), run.err());
    }

    @Test
    void aConvertedSpecHasTheFittedLikelihood() throws IOException {
        Path network = folder.resolve("cattery.json");
        assertEquals(0, Cli.run("convert @cattery.json", network).status());
        assertEquals(
                Cli.json(CATTERY).get("logLikelihood").asDouble(),
                Cli.json("infer", network).get("logLikelihood").asDouble(),
                1e-9);
    }

    @Test
    void aMutationRateIsTheShareOfAllelesThatChanged() throws IOException {
        file(
                "trios.csv",
                "id,sire,dam\n"
                        + IntStream.range(0, 10)
                                .mapToObj(i -> "K" + i + ",Dad,Mum\n")
                                .collect(Collectors.joining()));
        file(
                "calls.csv",
                "id,M1,M2\nDad,1/1,1/1\nMum,1/1,1/1\n"
                        + IntStream.range(0, 10)
                                .mapToObj(i -> "K" + i + (i < 3 ? ",1/2" : ",1/1") + ",1/1\n")
                                .collect(Collectors.joining()));
        Path spec = file("m.json", """
                {"pedigree": "trios.csv", "genotypes": "calls.csv", "mutationRate": "?rate", "markers": [
                 {"name": "M1", "alleles": {"1": 0.5, "2": 0.5}},
                 {"name": "M2", "alleles": {"1": 0.5, "2": 0.3, "3": 0.2}}]}""");
        assertEquals(
                3.0 / 40, Cli.json("fit", spec).at("/parameters/rate/estimate").asDouble(), 1e-6);
        file(
                "trios.csv",
                Files.readString(folder.resolve("trios.csv"))
                        .replace("dam", "dam,proband")
                        .replace("Mum", "Mum,yes"));
        assertTrue(Cli.run("fit", spec).err().contains("its probands are not used"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fit @kennel.csv --recessive 0.1               | 2 | no unknown to fit
            fit @flock.json                               | 2 | no unknown to fit
            fit @kennel.csv                               | 2 | needs a locus
            fit @weights.json                             | 2 | cutset mim
            fit @kennel.csv --recessive fitt              | 2 | --recessive: 'fitt' is no frequency
            fit @cattery.json --prior 1                   | 2 | --prior is for fitting a network
            fit @cattery.json --query C1                  | 2 | --query
            fit @cattery.json --method iterative-peeling  | 2 | gives neither
            fit @cattery.json --method exact --memory 10  | 4 | memory budget
            infer @cattery.json --method exact --memory 10 | 4 | memory budget
            weigh @cattery.json @cattery.csv --method exact --memory 10 | 4 | memory budget
            infer @cattery.json --do C1=a/a               | 2 | --do cannot go with unknowns
            fit @herdbook.csv --recessive fit             | 2 | herdbook.csv
            fit @kennel.csv --recessive fit --observe Rex=A/A --observe Rex=a/a | 3 | Rex
            """)
    void whatCannotBeHonouredIsRefused(String command, int status, String words) {
        Cli run = Cli.run(command);
        run.assertRefused(status, words);
        assertFalse(run.err().contains("Monte Carlo"), run.err());
    }
}
