package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
