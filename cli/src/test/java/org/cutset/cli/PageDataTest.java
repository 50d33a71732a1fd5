package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a page holds for its scripts to draw. No browser is needed. */
class PageDataTest {
    @TempDir
    Path folder;

    @Test
    void aNetworkComesWithItsStatesAndHowEachVariableWasObserved() throws IOException {
        JsonNode data = data("infer @greenhouse.bif --evidence @greenhouse.evidence.json");
        assertJson("['spring','summer','autumn']", data.at("/network/states/0"));
        assertJson(
                "[{'variable':'Wilting','state':'yes'},{'variable':'Season','states':['spring','summer']},"
                        + "{'variable':'Spots','likelihoods':{'no':0.7,'yes':0.2}}]",
                data.get("findings"));
    }

    @Test
    void aPedigreeComesWithItsLocusItsMatingsAndEachKindOfData() throws IOException {
        Path evidence = Files.writeString(folder.resolve("more.json"), "{\"I-1\": \"A/O\"}");
        JsonNode data = data("infer @blood-groups.json --observe I-2=OB --evidence", evidence);
        assertJson("{'A/A':1.0,'A/O':1.0}", data.at("/locus/penetrance/A"));
        assertJson("[{'name':'III-1 x III-2','sire':4,'dam':5,'sex':'U'}]", data.get("matings"));
        assertJson("{'individual':2,'phenotype':'AB'}", data.at("/pedigree/observations/0"));
        assertJson("{'individual':1,'genotype':'B/O'}", data.at("/pedigree/observations/3"));
        assertJson("[{'variable':'I-1','state':'A/O'}]", data.get("findings"));
    }

    @Test
    void aQuietRunStillGivesThePageItsTitleAndAllThatItWouldSay() throws IOException {
        String command = "infer @studbook.csv --recessive 0.1";
        JsonNode data = data(command + " --quiet --title", "Spring litters");
        assertEquals("Spring litters", data.get("title").asText());
        List<String> held = new ArrayList<>();
        data.get("notes").forEach(note -> held.add("note: " + note.asText()));
        data.get("warnings").forEach(warning -> held.add("warning: " + warning.asText()));
        assertFalse(held.isEmpty());
        assertEquals(
                Cli.run(command).err().lines().sorted().toList(),
                held.stream().sorted().toList());
    }

    @Test
    void theScriptsThatDrawNeverReadThePagesData() throws IOException {
        Pattern reading = Pattern.compile("(?<![\\w.])(data|result|main|location)[.?\\[]\\S");
        try (Stream<Path> scripts = Files.list(Path.of("../jobs/src/main/resources/org/cutset/jobs/page/draw"))) {
            for (Path script : scripts.toList()) {
                assertFalse(reading.matcher(Files.readString(script)).find(), script::toString);
            }
        }
    }

    private static void assertJson(String expected, JsonNode found) {
        assertEquals(expected.replace('\'', '"'), found.toString());
    }

    private JsonNode data(String command, Object... more) throws IOException {
        Path page = folder.resolve("page.html");
        Cli run = Cli.run(
                command,
                Stream.concat(Arrays.stream(more), Stream.of("-o", page)).toArray());
        assertEquals(0, run.status(), run.err());
        String html = Files.readString(page);
        return new ObjectMapper().readTree(html.substring(html.indexOf('{', html.indexOf("<script id=\"data\""))));
    }
}
