package org.cutset.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkReadersTest {
    private Scratch files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new Scratch(folder);
    }

    static Set<String> dialects() {
        return Dialects.named().keySet();
    }

    @ParameterizedTest
    @MethodSource("dialects")
    void everyDialectGivesTheSameNetworkWithOrWithoutItsSuffix(String name) {
        String text = Dialects.named().get(name);
        for (Network network :
                List.of(files.read(name, text), files.read("download", "\uFEFF" + text.replace("\n", "\r\n")))) {
            assertEquals(List.of("<5", "5-12", "12+/x"), network.variable("B").states());
            assertArrayEquals(new double[] {0.5, 0.3, 0.2}, Scratch.table(network, "B"));
            assertArrayEquals(Dialects.C, Scratch.table(network, "C"));
        }
        assertEquals(List.of(), files.notes());
    }

    @Test
    void uaiTablesFollowTheirScopes() {
        Network network = files.read("n.uai", Dialects.UAI);
        assertArrayEquals(Dialects.C, Scratch.table(network, "2"));
        assertTrue(network.factors().stream().allMatch(Factor::isConditional));
    }

    @Test
    void uaiTablesAreNeverRescaled() {
        Network network = files.read("n.uai", "BAYES 1 2 1 1 0 2 0.333 0.666");
        assertArrayEquals(new double[] {0.333, 0.666}, Scratch.table(network, "0"));
        assertFalse(network.factors().get(0).isConditional());
    }

    @Test
    void uaiEvidenceHasTwoLayouts() {
        Network network = files.read("n.uai", Dialects.UAI);
        Evidence both = new Evidence(List.of(new Finding.State("1", "2"), new Finding.State("2", "0")));
        for (String text : List.of("2 1 2 2 0", "2\n1 2\n2 0\n", "1\n2 1 2 2 0\n")) {
            assertEquals(both, Networks.readEvidence(files.write("n.evid", text), network, files.options()), text);
        }
        assertEquals(
                List.of(both, Evidence.none()),
                Networks.readCases(files.write("n.evid", "2\n2 1 2 2 0\n0\n"), network, files.options()));
    }

    /** Each cause and the leak draw an effect of their own, and the worst of them shows. */
    @Test
    void aNoisyMaxIsTheWorstOfIndependentEffects() {
        double[] off = {0, 0, 1};
        double[][] byA = {{.5, .3, .2}, off};
        double[][] byB = {off, {.6, .3, .1}, {.1, .5, .4}};
        double[] leak = {.01, .04, .95};
        double[] expected = new double[18];
        for (int row = 0; row < 6; row++) {
            for (int effects = 0; effects < 27; effects++) {
                int a = effects / 9;
                int b = effects / 3 % 3;
                int other = effects % 3;
                expected[3 * row + Math.min(a, Math.min(b, other))] += byA[row / 3][a] * byB[row % 3][b] * leak[other];
            }
        }
        assertArrayEquals(expected, Scratch.table(files.read("n.xdsl", Dialects.GATES), "N"), 1e-15);
    }

    @Test
    void aDeterministicNodeHasOneStateInEachRow() {
        assertArrayEquals(
                new double[] {0, 1, 1, 0, 1, 0, 0, 1, 0, 1, 1, 0},
                Scratch.table(files.read("n.xdsl", Dialects.GATES), "D"));
    }

    @Test
    void xmlIsReadInItsDeclaredEncoding() {
        String text =
                Dialects.named().get("genie.xdsl").replace("8859-1", "8859-15").replace("a0", "5€");
        Path file = files.write("n.xdsl", text.replace('€', '\u00A4').getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(List.of("5€", "a1"), Networks.read(file).variable("A").states());
    }

    @ParameterizedTest
    @CsvSource({"'', 0 1", "state_values = (1 5);, 1 5", "state_values = (0 2.5 inf);, 0..2.5 2.5..inf"})
    void huginStatesWithoutLabelsGoByTheirValues(String values, String expected) {
        Network network = files.read("n.net", "node A { states = (\"\" \"\"); " + values + " } potential (A) { }");
        assertEquals(List.of(expected.split(" ")), network.variable("A").states());
        assertArrayEquals(new double[] {0.5, 0.5}, Scratch.table(network, "A"));
        assertTrue(files.notes().toString().contains("uniform"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            n.net  ~ decision Drill { states = ("y" "n"); }                     ~ Drill ~ decision
            n.net  ~ continuous node Depth { }                                  ~ Depth ~ continuous
            n.net  ~ class Well { }                                             ~ Well  ~ class
            n.net  ~ node Oil { states = ("y"); } potential (Oil) { model_data = (1); } ~ Oil ~ expressions
            n.bif  ~ variable Depth { type continuous; }                        ~ Depth ~ continuous
            n.xdsl ~ <smile><nodes><noisyadder id="Sum"/></nodes></smile>       ~ Sum   ~ noisyadder
            n.xdsl ~ <smile><nodes><equation id="Depth"/></nodes></smile>       ~ Depth ~ equation
            n.xml ~ <BIF><NETWORK><VARIABLE TYPE="utility"><NAME>Gain</NAME></VARIABLE></NETWORK></BIF> ~ Gain ~ utility
            """)
    void whatCannotBeRepresentedIsRefusedByName(String file, String text, String node, String kind) {
        files.assertRefused(file, text, "line 1", "'" + node + "'", kind);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            rows.bif      ~ default 0.2, 0.8; ~ ''               ~ line 7  ~ no row for (a0, 5-12)
            rows.bif      ~ (a1, <5)          ~ (a0, <5)         ~ line 8  ~ twice
            rows.bif      ~ (a1, 5-12)        ~ (a1, 5-13)       ~ line 9  ~ did you mean '5-12'
            rows.bif      ~ 0.25, 0.75        ~ 0.25, 0.65       ~ line 5  ~ sums to 0.9
            javabayes.bif ~ variable "B"      ~ varable "B"      ~ line 5  ~ found 'varable'
            hugin.net     ~ (1 0)             ~ (1 O)            ~ line 9  ~ expected a number
            new.xmlbif    ~ <GIVEN>B          ~ <GIVEN>b         ~ line 9  ~ did you mean 'B'
            genie.xdsl    ~ </nodes>          ~ </node>          ~ line 7  ~ not valid XML
            own.json      ~ "parents"         ~ "parent"         ~ line 4  ~ did you mean 'parents'
            """)
    void aSlipIsReportedWithItsLine(String file, String right, String wrong, String line, String cause) {
        files.assertRefused(file, Dialects.named().get(file).replace(right, wrong), line + ":", cause);
    }

    @Test
    void externalEntitiesAreNeverLoaded() {
        String word = files.write("word.txt", "private").toUri().toString();
        String dtd = files.write("names.dtd", "<!ENTITY e \"private\">").toUri().toString();
        String plain = Dialects.named().get("new.xmlbif");
        for (String doctype : List.of(
                "<!DOCTYPE BIF [ <!ENTITY e SYSTEM \"" + word + "\"> ]>",
                "<!DOCTYPE BIF SYSTEM \"" + dtd + "\">",
                "<!DOCTYPE BIF [ <!ENTITY % p SYSTEM \"" + dtd + "\"> %p; ]>")) {
            String text = plain.replaceFirst("<!DOCTYPE.*", doctype.replace("$", "\\$"));
            assertArrayEquals(Dialects.C, Scratch.table(files.read("n.xml", text), "C"));
            String message = files.assertRefused("n.xml", text.replace(">a0<", ">&e;<"), "line 4", "entity");
            assertFalse(message.substring(message.indexOf("line 4")).contains("private"), message);
        }
    }
}
