package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.spi.table.CsvOut;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** Finding, printing and saving the rows of a page's tables. */
@Tag("slow")
@ExtendWith(Pages.class)
class PageTablesTest {
    private static final String IDS = "reader.texts('td button')";

    /** Cows 300 down to 1, so that very many IDs hold a 1 before that of cow 1. */
    private static String herd() throws IOException {
        String cows =
                IntStream.range(0, 300).mapToObj(i -> (300 - i) + ",0,0\n").collect(Collectors.joining());
        return "infer " + Pages.file("cows.csv", "id,sire,dam\n" + cows + "Zoë,1,2\n") + " --recessive 0.1";
    }

    @InEachBrowser
    void evenAShortTableCanBeSearched(Browser browser) throws IOException {
        Pages.open(browser, "infer @kennel.csv --recessive 0.1")
                .run("reader.search('ruby')")
                .shows(IDS, "Ruby");
    }

    @InEachBrowser
    void anExactMatchComesFirstAndEnterDrawsIt(Browser browser) throws IOException {
        Pages.open(browser, herd())
                .run("reader.search('1', 'Enter')")
                .shows(IDS + "[0]", "1")
                .says("main", "relatives of 1")
                .shows("reader.one('.node.chosen title').textContent", "1");
    }

    @InEachBrowser
    void aSearchForgivesSpacesAndAccentsAndSaysWhenItFindsNothing(Browser browser) throws IOException {
        Pages.open(browser, herd())
                .run("reader.search('zoe ')")
                .shows(IDS, "Zoë")
                .run("reader.search('zed')")
                .says(".filter", "No row holds “zed”.");
    }

    @InEachBrowser
    void showingMoreLeavesTheFocusOnTheFirstNewRow(Browser browser) throws IOException {
        Pages.open(browser, herd())
                .run("reader.click('button', 'Show more')")
                .shows("reader.all('td button').indexOf(document.activeElement)", "100")
                .says(".count", "301 rows.");
    }

    @InEachBrowser
    void printShowsTheFilterAndHasAHeadThatRepeats(Browser browser) throws IOException {
        Pages.open(browser, herd())
                .run("(reader.search('1'), reader.print())")
                .says(".listing p", "Only the rows that hold “1”: 138 of 301.", "The first 100 of 138 rows.")
                .shows("reader.texts('input, .act, th button')", "")
                .says("th", "id | sex")
                .shows("getComputedStyle(reader.one('thead')).breakInside", "avoid")
                .shows("getComputedStyle(reader.one('th')).position", "static")
                .shows("getComputedStyle(reader.one('.listing .scroll')).overflowY", "visible");
    }

    @InEachBrowser
    void aSavedTableHasEveryRowFoundAndEveryDigit(Browser browser) throws IOException {
        Tab tab = Pages.open(browser, herd());
        String save = "reader.save(reader.one('.listing .save'))";
        assertEquals(302, tab.read(save).lines().count());
        assertEquals(139, tab.run("reader.search('1')").read(save).lines().count());
        assertTrue(Pages.open(browser, "infer @kennel.csv --recessive 0.1")
                .read(save)
                .contains(",0.66666666666"));
    }

    @InEachBrowser
    void savedTextIsGuardedAsTheEngineGuardsIt(Browser browser) throws IOException {
        List<String> cells =
                List.of("=1+1", " @sum", "-1.5e3", "+/-", "-x", "+1+1", "a,\"b\"", "two\nlines", "-Infinity");
        StringWriter expected = new StringWriter();
        new CsvOut(expected).row(cells);
        String row = new ObjectMapper().writeValueAsString(cells);
        Pages.open(browser, "infer @rain.json")
                .shows("reader.save({ click: () => saveCsv('cells', [" + row + "]) })", expected.toString());
    }

    @InEachBrowser
    void messagesFillANarrowScreenAndShowTheirSpaces(Browser browser) throws IOException {
        String horses = Pages.file("horses.csv", "id,sire,dam\nBig Ben,0,0\nBig  Ben,0,0\nFoal,Big Ben,0\n");
        Pages.open(browser, "inspect " + horses, "", Pages.NARROW)
                .says(".messages td", "Big Ben", "Big  Ben")
                .shows("reader.one('td .spaces').offsetWidth > 10", "true")
                .shows("reader.one('.messages .prose').offsetWidth > 320", "true");
    }
}
