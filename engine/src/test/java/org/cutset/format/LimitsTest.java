package org.cutset.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cutset.LimitExceededException;
import org.cutset.internal.xml.Xml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    /** With these parents, a binary variable's table has 2 to the 40th entries. */
    private static final List<String> PARENTS =
            IntStream.range(1, 40).mapToObj(p -> "p" + p).toList();

    @TempDir
    Path folder;

    private void assertOverLimit(String name, String text, String mention) {
        new Scratch(folder).assertRefused(LimitExceededException.class, name, text, "line 1", "limit", mention);
    }

    private static String each(String template) {
        return template.formatted("c")
                + PARENTS.stream().map(template::formatted).collect(Collectors.joining());
    }

    @Test
    void aHugeTableIsRefusedBeforeItIsMade() {
        String parents = String.join(" ", PARENTS);
        assertOverLimit(
                "n.bif",
                each("variable %s { type discrete [2] {a b}; }") + "probability (c | " + parents
                        + ") { default .5 .5; }",
                "e+12");
        assertOverLimit("n.bif", "variable c { type discrete [1000000000000] {a b}; }", "e+12");
        assertOverLimit("n.net", each("node %s { states = (a b); }") + "potential (c | " + parents + ") { }", "e+12");
        assertOverLimit(
                "n.xdsl",
                "<smile><nodes>"
                        + each("<deterministic id='%s'><state id='a'/><state id='b'/></deterministic>")
                                .replaceFirst(
                                        "</deterministic>",
                                        "<parents>" + parents + "</parents><resultingstates/></deterministic>")
                        + "</nodes></smile>",
                "e+12");
        assertOverLimit("n.uai", "MARKOV 3 10000 10000 10000 1 3 0 1 2", "e+12");
        assertOverLimit("n.uai", "MARKOV 1 2 1 1 0 1000000000000", "e+12");
        assertOverLimit("n.uai", "MARKOV 1 1000000000000", "states");
    }

    /** Later JDKs stop at 100,000 by default, which a herdbook with a formula in each row soon passes. */
    @Test
    void escapedCharactersInXmlHaveNoLimitOfTheirOwn() throws XMLStreamException {
        XMLStreamReader reader =
                Xml.safeFactory().createXMLStreamReader(new StringReader("<f>" + "&amp;".repeat(150_000) + "</f>"));
        reader.next();
        assertEquals("&".repeat(150_000), reader.getElementText());
    }

    @Test
    void deepNestingIsRefusedBeforeTheStackOverflows() {
        assertOverLimit("n.json", "{\"variables\": " + "[".repeat(100_000), "nested");
        assertOverLimit("n.xml", "<BIF>" + "<a>".repeat(100_000), "nested");
        assertOverLimit("n.net", "node a { states = " + "(".repeat(100_000), "nested");
    }
}
