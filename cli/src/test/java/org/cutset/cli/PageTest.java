package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each command's page, in a browser. */
@Tag("slow")
@ExtendWith(Pages.class)
class PageTest {
    private static final String MARKUP = "</script><b>x<!--";
    private static final String COMMANDS = """
            infer @kennel.csv --recessive 0.1 | link related
            infer @greenhouse.bif --observe Wilting=yes | node observed
            infer @greenhouse.bif --cases @greenhouse.cases.csv | aria-label="Network"
            explain @blood-groups.json | aria-label="Pedigree"
            infer @greenhouse.bif --joint Fungus,Pump | >Joint distribution</h2>
            infer @greenhouse.bif --do Pump=broken | not observed: Pump = broken
            explain @kennel.csv --recessive 0.1 --best 3 | >log probability<
            sample @rain.json --draws 20 | 20 draws from
            inspect @herdbook.csv | >conflicting-parents</td>
            inspect @greenhouse.bif | aria-label="Junction tree"
            compare @kennel.csv --recessive 0.1 --draws 400 | aria-label="largest error
            mim @weights.json --draws 40 --burn-in 10 | Not converged, so
            evaluate @flock.json | lose relatives of
            ibd @cousins.ped | aria-label="Kinship of each pair"
            ibd @cousins.ped --lod | highest LOD score is 2.32
            impute @chip.csv --genotypes @chip.bed --holdout 0.1 | came back, with
            """;

    static Stream<Arguments> commands() {
        return Arrays.stream(Browser.values())
                .flatMap(browser -> COMMANDS.lines()
                        .map(line -> line.split(" \\| ", -1))
                        .map(parts -> Arguments.of(browser, parts[0], parts[1])));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyPageIsDrawnWithoutAnError(Browser browser, String command, String expected) throws IOException {
        Tab tab = Pages.open(browser, command, "", Pages.NARROW);
        String shown = tab.read("reader.one('main').innerHTML");
        assertTrue(shown.contains(expected), shown);
        assertFalse(shown.contains("NaN") || shown.contains("undefined"), shown);
    }

    @InEachBrowser
    void anIdStaysText(Browser browser) throws IOException {
        String dogs =
                Pages.file("markup.csv", "id,sire,dam,phenotype\n" + MARKUP + ",__proto__,constructor,affected\n");
        Pages.open(browser, "infer " + dogs + " --recessive 0.1")
                .says("td button", MARKUP, "__proto__")
                .shows("reader.all('b').length", "0");
    }

    @InEachBrowser
    void theAddressChoosesWhoseRelativesAreDrawn(Browser browser) throws IOException {
        Pages.open(browser, "evaluate @flock.json", "#id=G2-7", Pages.WIDE).says("main", "relatives of G2-7");
    }
}
