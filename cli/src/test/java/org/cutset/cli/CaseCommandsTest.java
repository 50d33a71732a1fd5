package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseCommandsTest {
    /** A fair coin, a sign that is right four times in five, and an echo that never comes with tails. */
    private static final String COIN = """
            {"variables": [
              {"name": "coin", "states": ["heads", "tails"], "table": [0.5, 0.5]},
              {"name": "sign", "states": ["h", "t"], "parents": ["coin"], "table": [0.8, 0.2, 0.2, 0.8]},
              {"name": "echo", "states": ["yes", "no"], "parents": ["coin"], "table": [0.5, 0.5, 0, 1]},
              {"name": "lamp", "states": ["on", "off"], "table": [1, 0]}]}
            """;

    private static final String LABELLED = "id,sign,lamp,state\n007,h,,=1+1\n@b,t,off,Ohio\n";

    @TempDir
    Path folder;

    private Object[] on(String cases) throws IOException {
        return new Object[] {
            Files.writeString(folder.resolve("coin.json"), COIN),
            "--cases",
            Files.writeString(folder.resolve("cases.csv"), cases)
        };
    }

    @Test
    void everyCaseHasItsLabelAndKeptColumnsInJson() throws IOException {
        JsonNode cases = Cli.json("infer --keep state", on(LABELLED)).get("cases");
        assertEquals("007", cases.at("/0/label").textValue());
        assertEquals("=1+1", cases.at("/0/columns/state").textValue());
        assertEquals(0.8, cases.at("/0/marginals/coin/heads").asDouble(), 1e-12);
        assertEquals("@b", cases.at("/1/label").textValue());
        assertTrue(cases.get(1).has("error"));
    }

    @Test
    void theLabelIsTheLastColumnAndNoHeaderRepeats() throws IOException {
        Cli csv = Cli.run("infer --keep state --query sign --errors --format csv", on(LABELLED));
        assertEquals("""
                case,variable,state,probability,se,kept(state),label
                1,sign,h,1,0,'=1+1,007
                1,sign,t,0,0,'=1+1,007
                """, csv.out());
        assertTrue(csv.err().contains("case 2 (@b): the data are impossible"), csv.err());
        assertEquals("""
                case  variable  probabilities               log-likelihood  label
                1     coin      heads 0.8000, tails 0.2000  -0.693147       007
                2               impossible                                  @b

                exact
                """, Cli.run("infer --query coin", on(LABELLED)).out());
    }

    @Test
    void aFileWithoutLabelsGetsNoColumnForThem() throws IOException {
        assertTrue(
                Cli.run("infer --format csv", on("sign\nh\n")).out().startsWith("case,variable,state,probability\n"));
        assertFalse(Cli.json("infer", on("sign\nh\n")).at("/cases/0").has("label"));
    }

    @Test
    void aColumnToKeepThatIsNotThereIsRefused() throws IOException {
        Cli.run("infer --keep stat", on(LABELLED)).assertRefused(2, "no column 'stat'", "did you mean 'state'");
    }

    @Test
    void predictionsAreScoredWhereTheTruthIsKnown() throws IOException {
        JsonNode result = Cli.json("infer --predict coin", on("sign,coin\nh,heads\nh,tails\nt,tails\nt,\n"));
        assertEquals("coin", result.get("predicted").asText());
        assertEquals(0.8, result.at("/cases/1/marginals/coin/heads").asDouble(), 1e-12);
        assertEquals(Math.log(0.5), result.at("/cases/1/logLikelihood").asDouble(), 1e-12);
        assertEquals(1, result.at("/cases/1/marginals").size());
        assertEquals("heads", result.at("/cases/1/prediction").asText());
        assertEquals("tails", result.at("/cases/1/truth").asText());
        assertFalse(result.at("/cases/3").has("truth"));
        assertEquals(3, result.get("scored").asInt());
        assertEquals(2.0 / 3, result.get("accuracy").asDouble(), 1e-12);
        assertEquals(-Math.log(0.8 * 0.2 * 0.8) / 3, result.get("logLoss").asDouble(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"heads", "tails"})
    void aTieSharesTheCredit(String truth) throws IOException {
        JsonNode result = Cli.json("infer --predict coin", on("lamp,coin\non," + truth + "\n"));
        assertEquals(0.5, result.get("accuracy").asDouble());
        assertEquals("[\"heads\",\"tails\"]", result.at("/cases/0/tied").toString());
    }

    @Test
    void aTruthThatIsRuledOutCountsAndAnImpossibleCaseIsSaidNotTo() throws IOException {
        Object[] cases = on("id,echo,lamp,coin\na,yes,,tails\nb,yes,,heads\nc,,off,heads\n");
        JsonNode result = Cli.json("infer --predict coin", cases);
        assertEquals(2, result.get("scored").asInt());
        assertEquals(0.5, result.get("accuracy").asDouble());
        assertTrue(result.get("logLoss").isNull());
        assertEquals(1, result.get("truthsRuledOut").asInt());
        Cli csv = Cli.run("infer --predict coin --errors --format csv", cases);
        assertEquals("""
                case,prediction,truth,P(heads),P(tails),se(P(heads)),se(P(tails)),label
                1,heads,tails,1,0,0,0,a
                2,heads,heads,1,0,0,0,b
                3,,heads,,,,,c
                """, csv.out());
        assertTrue(csv.err().contains("probability 0 in case 1 (a)"), csv.err());
        assertTrue(csv.err().contains("leave out 1 impossible case"), csv.err());
        assertTrue(Cli.run("infer --predict coin", cases).out().contains("log loss infinite, in 2 of 3 cases"));
    }

    @Test
    void withoutTruthsThereIsNoScore() throws IOException {
        JsonNode result = Cli.json("infer --predict coin --query echo", on("sign\nt\n"));
        assertEquals("tails", result.at("/cases/0/prediction").asText());
        assertEquals(0.1, result.at("/cases/0/marginals/echo/yes").asDouble(), 1e-12);
        assertEquals(0, result.get("scored").asInt());
        assertFalse(result.has("accuracy") || result.has("logLoss"));
    }

    @ParameterizedTest
    @CsvSource({
        "--predict coin --observe coin=heads, given for all cases",
        "--predict coin --do coin=heads, --do forces",
        "--predict cion, did you mean 'coin'"
    })
    void whatIsKnownOrNotThereCannotBePredicted(String options, String cause) throws IOException {
        Cli.run("infer " + options, on("sign,coin\nh,heads\n")).assertRefused(2, "--predict", cause);
    }

    @Test
    void aPhenotypeMayHelpToPredictAGenotype() throws IOException {
        Path trio = Files.writeString(folder.resolve("trio.csv"), "id,sire,dam\nS,,\nD,,\nK,S,D\n");
        Path cases = Files.writeString(folder.resolve("parents.csv"), "S,D,K\nA/a,A/a,A/A\n");
        JsonNode result = Cli.json("infer --recessive 0.1 --observe K=unaffected --predict K", trio, "--cases", cases);
        assertEquals(Math.log(3), result.get("logLoss").asDouble(), 1e-12);
    }

    @Test
    void aPredictionNeedsCases() {
        Cli.run("infer @rain.json --predict rain").assertRefused(2, "--predict needs --cases");
    }

    @Test
    void eachCaseIsExplainedOrHasItsError() throws IOException {
        JsonNode cases =
                Cli.json("explain --keep state", on(LABELLED + "c,t,,\n")).get("cases");
        assertEquals("heads", cases.at("/0/configuration/coin").asText());
        assertEquals(Math.log(0.5 * 0.8 * 0.5), cases.at("/0/logProbability").asDouble(), 1e-12);
        assertTrue(cases.at("/1/error").asText().contains("lamp = off"));
        assertEquals("Ohio", cases.at("/1/columns/state").asText());
        assertEquals("c", cases.at("/2/label").asText());
        assertEquals(Math.log(0.5 * 0.8), cases.at("/2/logProbability").asDouble(), 1e-12);
    }

    @Test
    void casesAreRankedOverSomeVariables() throws IOException {
        assertEquals("""
                case  rank  coin   ln P        label
                1     1     heads  -0.916291   007
                1     2     tails  -2.302585   007
                2                  impossible  @b

                exact; ln P is that of the configuration and the case's data together
                """, Cli.run("explain --over coin --best 3", on(LABELLED)).out());
        String csv = Cli.run("explain --over coin --best 3 --format csv", on(LABELLED))
                .out();
        assertTrue(
                csv.matches("case,rank,variable,state,logProbability,label\n1,1,coin,heads,-0.916\\d+,007\n1,2.*\n"),
                csv);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @engine.xdsl                           | Stalling | often | never
            @kennel.csv --recessive 0.1            | Ruby     | A/a   | A/A
            @kennel.csv --recessive 0.1 --over Rex | Ruby     | A/a   | A/A
            """)
    void casesWithGatesOrGametesAreExplainedAsTheyWouldBeAlone(String model, String name, String one, String other)
            throws IOException {
        Path file = Files.writeString(folder.resolve("two.csv"), name + "\n" + one + "\n" + other + "\n");
        JsonNode cases = Cli.json("explain " + model, "--cases", file).get("cases");
        for (int c = 0; c < 2; c++) {
            JsonNode alone = Cli.json("explain " + model + " --observe " + name + "=" + (c == 0 ? one : other));
            assertEquals(
                    alone.get("logProbability").asDouble(),
                    cases.at("/" + c + "/logProbability").asDouble(),
                    1e-10);
            assertEquals(
                    alone.get("configuration").size(),
                    cases.at("/" + c + "/configuration").size());
        }
    }

    /** Fourteen coins, each pair of which has a child that says whether they agree, and is mostly right. */
    private Path tangle() throws IOException {
        StringJoiner variables = new StringJoiner(",", "{'variables': [", "]}");
        for (int a = 0; a < 14; a++) {
            variables.add("{'name': 'c" + a + "', 'states': ['h', 't'], 'table': [0.6, 0.4]}");
            for (int b = 0; b < a; b++) {
                variables.add("{'name': 'p" + a + "_" + b + "', 'states': ['y', 'n'], 'parents': ['c" + a + "', 'c" + b
                        + "'], 'table': [1, 0, 0.3, 0.7, 0.3, 0.7, 1, 0]}");
            }
        }
        return Files.writeString(
                folder.resolve("tangle.json"), variables.toString().replace('\'', '"'));
    }

    @Test
    void casesWhoseSharedTreeIsTooLargeAreExplainedOneByOne() throws IOException {
        Object[] files = {tangle(), "--cases", Files.writeString(folder.resolve("c.csv"), "c0,c1,p1_0\n,,y\nh,h,n\n")};
        JsonNode result = Cli.json("explain --memory 120K", files);
        assertEquals("sliced", result.get("method").asText());
        assertEquals(14 * Math.log(0.6), result.at("/cases/0/logProbability").asDouble(), 1e-10);
        assertTrue(result.at("/cases/1").has("error"));
        Cli.run("explain --memory 120K --method exact", files).assertRefused(4, "case 1: ", "memory budget");
    }
}
