package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectedVariablesTest {
    @TempDir
    Path folder;

    private static String variables(String line, Object... more) throws IOException {
        return Cli.json("inspect " + line, more).get("variables").toString().replace('"', '\'');
    }

    @Test
    void aNetworkHasItsParentsInTheOrderOfItsTablesEvenUnderAnIntervention() throws IOException {
        assertEquals(
                "[{'name':'Season','states':['spring','summer','autumn'],'parents':[]},"
                        + "{'name':'Soil','states':['dry','moist'],'parents':['Heat','Pump']}]",
                variables("@greenhouse.bif --query Soil,Season --do Soil=dry"));
    }

    @Test
    void aGateHasItsCausesAndNoLinks() throws IOException {
        assertEquals(4, Cli.json("inspect @engine.xdsl").get("variables").size());
        assertTrue(variables("@engine.xdsl --query Stalling").endsWith("'parents':['Plugs','Filter']}]"));
    }

    @Test
    void plainFactorsGiveNoParents() throws IOException {
        Path file = Files.writeString(folder.resolve("one.uai"), "MARKOV\n1\n2\n1\n1 0\n2\n3 4\n");
        assertEquals("[{'name':'0','states':['0','1'],'parents':null}]", variables("--quiet", file));
    }

    @Test
    void aPedigreeHasItsKnownParentsAndItsMatings() throws IOException {
        Path spec = Files.writeString(folder.resolve("x.json"), """
                {"pedigree": [{"id": "K", "sire": "S", "dam": "D", "sex": "M"}, {"id": "S", "sex": "M"},
                              {"id": "D", "sire": "S", "sex": "F"}],
                 "locus": {"alleles": {"A": 0.9, "a": 0.1}, "chromosome": "X"},
                 "matings": [{"sire": "K", "dam": "D", "sex": "M"}]}
                """);
        assertEquals(
                "[{'name':'K','states':['A','a'],'parents':['S','D']},{'name':'S','states':['A','a'],'parents':[]},"
                        + "{'name':'D','states':['A/A','A/a','a/a'],'parents':['S']},"
                        + "{'name':'K x D (male)','states':['A','a'],'parents':['K','D']}]",
                variables("--quiet", spec));
    }

    @Test
    void aTableWithoutALocusHasNoStatesAndThePageHasNoList() throws IOException {
        Path page = folder.resolve("page.html");
        assertEquals(
                "[{'name':'Max','states':null,'parents':['Rex','Bella']}]",
                variables("@kennel.csv --query Max", "-o", page));
        assertFalse(Files.readString(page).contains("\"parents\":[\"Rex\""));
    }
}
