package org.cutset.cli;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** The drawing of a network, with its findings and its cases. */
@Tag("slow")
@ExtendWith(Pages.class)
class PageNetworksTest {
    private static final String OBSERVED = "reader.all('.node.observed title').map((title) => title.textContent)";

    @InEachBrowser
    void eachCaseOutlinesItsOwnFindings(Browser browser) throws IOException {
        for (String command : List.of("infer", "explain")) {
            Pages.open(browser, command + " @greenhouse.bif --cases @greenhouse.cases.csv")
                    .shows(OBSERVED, "Spots | Wilting")
                    .run("reader.click('.cases td button', '4')")
                    .shows(OBSERVED, "Pump | Spots | Wilting")
                    .shows("location.hash", "#case=4");
        }
    }

    @InEachBrowser
    void predictionsHaveTheirLabelsAndTheirScoreAndHideTheTruthFromTheFindings(Browser browser) throws IOException {
        String cases = Pages.file("plants.csv", "label,Spots,Fungus,bed\nfern,yes,yes,007\nivy,no,yes,=1\n");
        Pages.open(browser, "infer @greenhouse.bif --predict Fungus --keep bed --cases " + cases)
                .says(".answer", "In the 2 cases that can be scored, the accuracy is 50.0%")
                .shows("reader.texts('.cases tr:first-child td').slice(0, 5)", "1 | fern | 007 | yes | yes")
                .says(".case h2", "Case 1: fern")
                .shows(OBSERVED, "Spots");
    }

    @InEachBrowser
    void findingsOfEachKindLookDifferentAndAreListed(Browser browser) throws IOException {
        Pages.open(browser, "infer @greenhouse.bif --evidence @greenhouse.evidence.json")
                .shows(
                        "new Set(['Wilting', 'Season', 'Spots']"
                                + ".map((name) => reader.style(name, '.symbol').strokeDasharray)).size",
                        "3")
                .says("[aria-label=Findings]", "one of spring, summer", "likelihoods yes: 0.2, no: 0.7")
                .says("[aria-label=Variables]", "one of spring, summer", "likelihoods yes: 0.2, no: 0.7");
    }

    @InEachBrowser
    void edgesGoRoundNodes(Browser browser) throws IOException {
        Pages.open(browser, "infer @greenhouse.bif")
                .shows("reader.all('.link').length", "7")
                .hasNoCollisions();
        Random random = new Random(1);
        String variables = IntStream.range(0, 25)
                .mapToObj(v -> v < 2
                        ? "{'name': 'v%s', 'states': ['a'], 'table': [1]}".formatted(v)
                        : "{'name': 'v%s', 'states': ['a'], 'parents': ['v%s', 'v%s'], 'table': [1]}"
                                .formatted(v, random.nextInt(v / 2), v / 2 + random.nextInt(v - v / 2)))
                .collect(Collectors.joining(","));
        Pages.open(browser, "infer " + network("tangle", variables))
                .shows("reader.all('.link').length", "46")
                .hasNoCollisions();
    }

    @InEachBrowser
    void statesKeepTheirOrderAndThoseLeftOutAreSummed(Browser browser) throws IOException {
        String variables = """
                {'name': 'dose', 'states': ['none', '10', '5'], 'table': [0.2, 0.3, 0.5]},
                {'name': 'die', 'states': ['a', 'b', 'c', 'd', 'e', 'f', 'g'],
                 'table': [0.1, 0.02, 0.2, 0.3, 0.03, 0.15, 0.2]}""";
        Pages.open(browser, "infer " + network("states", variables))
                .shows("reader.words('dose')", "dose | none | 0.20 | 10 | 0.30 | 5 | 0.50")
                .shows("reader.texts('td:nth-child(2)').slice(0, 3)", "none | 10 | 5")
                .shows("reader.words('die').join(' ')", "die a 0.10 c 0.20 d 0.30 f 0.15 g 0.20 2 others 0.05");
    }

    @InEachBrowser
    void aVariableWithNoResultSaysSo(Browser browser) throws IOException {
        Pages.open(browser, "infer @greenhouse.bif --query Pump --observe Spots=yes")
                .shows("reader.words('Spots')", "Spots | yes")
                .shows("reader.words('Soil')", "Soil | no result");
    }

    @InEachBrowser
    void fittedTablesListTheirRowsAndSayWhatTheCasesCannotSeparate(Browser browser) throws IOException {
        Pages.open(browser, "fit @greenhouse.bif --cases @greenhouse.plants.csv --fixed Soil --prior 1 --query Soil")
                .shows(
                        "reader.texts('tbody tr:nth-child(3) td')",
                        "Soil | Heat = high, Pump = broken | dry | 1 | fixed")
                .shows("reader.words('Soil')", "Soil | fixed");
        Pages.open(browser, "fit @mastitis.json --cases @mastitis.cases.csv")
                .says(".answer", "4 tables fitted to 400 cases.")
                .shows("reader.words('herd').length", "5")
                .hasNoCollisions();
        String cases = Pages.file("one-test.csv", "herd,cells\nhill,low\nhill,high\nvalley,high\nvalley,low\n");
        Pages.open(browser, "fit @mastitis.json --cases " + cases).says(".doubt", "cannot separate", "cells");
    }

    private static String network(String name, String variables) throws IOException {
        return Pages.file(name + ".json", ("{'variables': [" + variables + "]}").replace('\'', '"'));
    }
}
