package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeighCommandTest {
    private static final String SIRES = "weigh @sire.json @brother.csv @stranger.csv";
    private static final String TRIO = "id,sire,dam,genotype\nRex,0,0,a/a\nBella,0,0,A/A\nPip,Rex,Bella,A/a\n";
    private static final String SPEC = "{'pedigree': 'trio.csv', 'locus': {'alleles': {'A': 0.9, 'a': 0.1}}}";

    @TempDir
    Path folder;

    private Path file(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text.replace('\'', '"'));
    }

    /** The markers of sire.json, without its mutations. */
    private Path strict() throws IOException {
        for (String name : List.of("sire.csv", "sire.markers.csv", "sire.genotypes.csv")) {
            Files.copy(Path.of("../testdata", name), folder.resolve(name));
        }
        return file(
                "strict.json",
                "{'pedigree': 'sire.csv', 'markers': 'sire.markers.csv', 'genotypes': 'sire.genotypes.csv'}");
    }

    private static JsonNode valid(JsonNode result) throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Files.readString(Path.of("../schemas/weigh-result.schema.json")));
        assertEquals(Set.of(), schema.validate(result));
        return result;
    }

    private static List<String> names(JsonNode result) {
        return result.get("hypotheses").properties().stream()
                .map(Map.Entry::getKey)
                .toList();
    }

    @Test
    void theCsvHoldsWhatTheJsonDoes() throws IOException {
        JsonNode result = valid(Cli.json(SIRES));
        assertEquals(List.of("sire", "brother", "stranger"), names(result));
        List<String> rows = Cli.run(SIRES + " --format csv").out().lines().toList();
        assertEquals("hypothesis,logLikelihood,log10Ratio,posterior,M1,M2,M3,M4,M5,M6,M7,M8", rows.get(0));
        String[] brother = rows.get(2).split(",", -1);
        assertEquals(result.at("/hypotheses/brother/posterior").asDouble(), Double.parseDouble(brother[3]));
        assertEquals(result.at("/hypotheses/brother/markers/M5").asDouble(), Double.parseDouble(brother[8]));
    }

    @Test
    void anExcludedRivalHasNullLogsAndItsConflicts() throws IOException {
        Path strict = strict();
        JsonNode excluded =
                valid(Cli.json("weigh", strict, "../testdata/stranger.csv")).at("/hypotheses/strict");
        assertTrue(excluded.get("logLikelihood").isNull()
                && excluded.get("log10Ratio").isNull());
        assertEquals(
                "[\"M5\"] 0.0 0",
                excluded.get("conflicts") + " " + excluded.get("posterior") + " " + excluded.at("/markers/M5"));

        Object[] excludedLast = {strict, "../testdata/stranger.csv", "../testdata/sire.csv"};
        JsonNode stranger = valid(Cli.json("weigh", excludedLast)).at("/hypotheses/stranger");
        assertTrue(stranger.get("log10Ratio").isNull()
                && stranger.at("/markers/M5").isNull());
        Cli shown = Cli.run("weigh", excludedLast);
        assertTrue(shown.err().contains("put another rival last"), shown.err());
        assertTrue(shown.out().replaceAll(" +", " ").contains("M5 conflict infinite conflict\n"), shown.out());
        Cli.run("weigh", strict, "../testdata/sire.csv").assertRefused(3, "'strict'", "'sire'", "Rex", "M5");
    }

    @Test
    void aRivalThatLacksATypedIndividualIsRefused() throws IOException {
        Path lacking = file("lacking.csv", "id,sire,dam\nRex,0,0\nPip,0,0\n");
        Cli.run("weigh @sire.json", lacking).assertRefused(2, "lacking.csv", "line 3", "'Bella'");
        file("trio.csv", TRIO);
        Cli.run("weigh", file("father.json", SPEC), lacking).assertRefused(2, "lacking.csv", "'Bella'");
    }

    @Test
    void aTableOfParentsAloneKeepsTheObservationsOfTheOneItReplaces() throws IOException {
        file("trio.csv", TRIO);
        Path father = file("father.json", SPEC);
        assertEquals(
                1,
                Cli.json("weigh", father, "../testdata/stranger.csv")
                        .at("/hypotheses/father/log10Ratio")
                        .asDouble(),
                1e-12);
        Cli.run("weigh", father, file("retyped.csv", TRIO.replace("a/a", "A/a")))
                .assertRefused(2, "same data", "a/a of 'Rex'");
    }

    @Test
    void tablesTakeADiseaseAndFindingsFromTheOptions() throws IOException {
        String line = "weigh @sire.csv @stranger.csv --observe Rex=affected --observe Pip=affected";
        assertEquals(
                2,
                Cli.json(line + " --recessive 0.01")
                        .at("/hypotheses/sire/log10Ratio")
                        .asDouble(),
                1e-12);
        Cli.run(line).assertRefused(2, "needs a locus");
        Cli.run("weigh @sire.csv @stranger.csv --recessive 0.01").assertRefused(2, "no data");
    }

    @Test
    void networksAreWeighedOnTheSameFindings() throws IOException {
        Path coin =
                file("coin.json", "{'variables': [{'name': 'wet', 'states': ['no', 'yes'], 'table': [0.87, 0.13]}]}");
        Cli.run("weigh @rain.json", coin).assertRefused(2, "'coin' lacks", "wet = yes");
        JsonNode result = valid(Cli.json("weigh @rain.json --observe wet=yes", coin));
        assertEquals(2.0 / 3, result.at("/hypotheses/rain/posterior").asDouble(), 1e-12);
        Cli.run("weigh @rain.json @variant.json").assertRefused(2, "same data");
    }

    @Test
    void filesOfOneNameKeepMoreOfIt() throws IOException {
        String text = Files.readString(Path.of("../testdata/stranger.csv"));
        Path copy = file("old/stranger.csv", text);
        assertEquals(
                List.of("sire.json", "sire.csv", "../testdata/stranger.csv", copy.toString(), "v1.2"),
                names(Cli.json("weigh @sire.json @sire.csv @stranger.csv", copy, file("v1.2.csv", text))));
        Cli.run("weigh @sire.json @stranger.csv @stranger.csv").assertRefused(2, "given twice");
    }

    @Test
    void aRatioBeyondADoubleIsStillWritten() throws IOException {
        String pups = IntStream.range(0, 40)
                .mapToObj(i -> "p" + i + ",Rex,0\n")
                .collect(Collectors.joining("", "id,sire,dam\nRex,0,0\n", ""));
        file("kin.csv", pups);
        file(
                "calls.csv",
                pups.replace("sire,dam", "M").replace(",Rex,0", ",1/2").replace(",0,0", ",1/1"));
        Path spec = file(
                "kin.json",
                "{'pedigree': 'kin.csv', 'genotypes': 'calls.csv', "
                        + "'markers': [{'name': 'M', 'alleles': {'1': 5e-11, '2': 'rest'}}]}");
        Path apart = file("apart.csv", pups.replace(",Rex,", ",0,") + "Other,p0,0\n");
        assertTrue(Cli.run("weigh", spec, apart).out().contains("1.000e+400"));
        assertTrue(Cli.run("weigh --format csv", spec, apart)
                .out()
                .matches("(?s).*,(1\\.0+\\d*E\\+400|9\\.9+\\d*E\\+399)\n.*"));
    }

    @Test
    void aSampledAnswerHasErrorsAndAVerdictInEveryFormat() throws IOException {
        String line = "weigh @sire.json @brother.csv --method esip --cutset 1 --draws 2000";
        JsonNode result = valid(Cli.json(line));
        assertFalse(result.get("exact").asBoolean());
        assertEquals(
                Cli.json("weigh @sire.json @brother.csv")
                        .at("/hypotheses/sire/log10Ratio")
                        .asDouble(),
                result.at("/hypotheses/sire/log10Ratio").asDouble(),
                3 * result.at("/standardErrors/sire/log10Ratio").asDouble());
        assertTrue(Cli.run(line + " --format csv")
                .out()
                .contains(",se(logLikelihood),se(log10Ratio),se(posterior),se(log10 M1),"));
        Cli doubted = Cli.run(line + " --precision 1e-9");
        assertTrue(doubted.out().contains("(s.e. ") && doubted.out().contains("NOT CONVERGED"), doubted.out());
        assertTrue(doubted.err().contains("NOT CONVERGED"), doubted.err());
    }

    @Test
    void eachRivalIsWeighedAtItsOwnEstimates() throws IOException {
        Path trio = file("trio.csv", TRIO);
        Path father = file("father.json", SPEC.replace("0.9", "'rest'").replace("0.1", "'?q'"));
        JsonNode rivals =
                valid(Cli.json("weigh", father, "../testdata/stranger.csv")).get("hypotheses");
        // The founders have two copies of a in four alleles, or with a stranger three in five.
        assertEquals(0.5, rivals.at("/father/parameters/q/estimate").asDouble(), 1e-5);
        assertEquals(0.6, rivals.at("/stranger/parameters/q/estimate").asDouble(), 1e-5);
        assertEquals(
                Math.log10(0.0625 / (0.216 * 0.16)),
                rivals.at("/father/log10Ratio").asDouble(),
                1e-8);
        Cli shown = Cli.run("weigh", father, trio);
        assertTrue(shown.err().contains("favours those that have more"), shown.err());
        assertTrue(shown.out().contains("trio is weighed at these estimates"), shown.out());
    }

    @Test
    void aRivalThatNoEstimatesCanSaveIsStillAnAnswer() throws IOException {
        file("trio.csv", TRIO.replace("a/a", "A/A"));
        Path father = file("father.json", SPEC.replace("0.9", "'rest'").replace("0.1", "'?q'"));
        assertTrue(valid(Cli.json("weigh", father, "../testdata/stranger.csv"))
                .at("/hypotheses/father/logLikelihood")
                .isNull());
        Path strict = strict();
        Path frequencies = folder.resolve("sire.markers.csv");
        Files.writeString(
                frequencies,
                Files.readString(frequencies)
                        .replaceFirst("M1,10,.*", "M1,10,?p")
                        .replaceFirst("M1,11,.*", "M1,11,rest"));
        JsonNode rivals =
                valid(Cli.json("weigh", strict, "../testdata/stranger.csv")).get("hypotheses");
        assertEquals("M5", rivals.at("/strict/conflicts/0").asText());
        assertTrue(rivals.at("/stranger/parameters").has("p"));
    }

    @Test
    void aFactorAtFittedPenetrancesIsWarnedOf() throws IOException {
        Files.copy(Path.of("../testdata/variant.csv"), folder.resolve("variant.csv"));
        Path spec = file(
                "variant.json",
                Files.readString(Path.of("../testdata/variant.json")).replace("0.8", "'?f'"));
        assertTrue(valid(Cli.json("weigh", spec)).at("/parameters/f/estimate").isNumber());
        assertTrue(Cli.run("weigh", spec).err().contains("favours that too much"));
    }

    @Test
    void whatIsReadAgainForEachRivalIsRemarkedOnOnce() throws IOException {
        Path strict = strict();
        Files.writeString(folder.resolve("sire.markers.csv"), "Spare,1,1\n", StandardOpenOption.APPEND);
        String said = Cli.run("weigh", strict, "../testdata/brother.csv", "../testdata/stranger.csv")
                .err();
        assertEquals(1, said.lines().filter(line -> line.contains("Spare")).count(), said);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@sire.json | give a rival",
                "@rain.json | give a rival",
                "@kennel.csv --recessive 0.1 | needs a proband",
                "@variant.json --query Otto | --query",
                "@variant.json --do Otto=A/A | --do",
                "@variant.json --unknown-parents sex | --unknown-parents",
                "@variant.json --method iterative-peeling | iterative-peeling",
                "@sire.json @stranger.csv --observe Rex=10/10 | --observe",
                "@sire.json @stranger.csv --error-rate 0.01 | --error-rate",
                "@rain.json @stranger.csv | needs a locus",
                "@flock.json @stranger.csv | cutset evaluate"
            })
    void whatCannotBeHonouredIsRefusedByName(String line, String mention) {
        Cli.run("weigh " + line).assertRefused(2, mention);
    }

    @Test
    void anOptionMayObserveAProbandWhomATableMarks() throws IOException {
        String table =
                "id,sire,dam,proband,genotype,phenotype\nF,0,0,,A/a,affected\nK,F,0,yes,,\nJ,F,0,,A/a,affected\n";
        JsonNode given = Cli.json("weigh --dominant 0.01 --observe K=A/a --observe K=affected", file("k.csv", table));
        JsonNode written = Cli.json("weigh --dominant 0.01", file("k.csv", table.replace("yes,,", "yes,A/a,affected")));
        assertEquals(
                written.at("/hypotheses/causal/log10Ratio").asDouble(),
                given.at("/hypotheses/causal/log10Ratio").asDouble(),
                1e-12);
    }

    @Test
    void rivalsOfOtherDataAreRefusedBeforeAnyIsFitted() throws IOException {
        Path trio = file("trio.csv", TRIO);
        Path father = file("father.json", SPEC.replace("0.9", "'rest'").replace("0.1", "'?q'"));
        assertTrue(Cli.run("weigh", father, trio).err().contains("father: "));
        Cli refused = Cli.run("weigh", father, file("retyped.csv", TRIO.replace("a/a", "A/a")));
        refused.assertRefused(2, "same data");
        assertFalse(refused.err().contains("father: "), refused.err());
    }
}
