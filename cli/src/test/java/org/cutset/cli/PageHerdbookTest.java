package org.cutset.cli;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** A breed society's shortlist, trend and origin on the page. */
@Tag("slow")
@ExtendWith(Pages.class)
class PageHerdbookTest {
    private static final String DRAWN =
            "reader.all('[aria-label=\"Lines of descent\"] .node title')" + ".map((title) => title.textContent).sort()";

    /** The affected 9 comes from founder 1 or 2 by way of 4 and 5, or of 8 and 5. Dog 6 was tested clear. */
    private static String infer() throws IOException {
        return "infer --recessive 0.05 " + Pages.file("society.csv", """
                id,sire,dam,sex,born,name,genotype,phenotype
                1,0,0,M,2010,Abe,,
                2,0,0,F,2010,Bea,,
                3,0,0,F,,Cleo,,
                4,1,2,M,2012,Dan,,
                5,1,2,F,2012,Zoë,,
                6,1,2,M,2012,=Fox,A/A,
                7,6,3,F,2015,Gem,,
                8,4,7,M,2016,Hal,,
                9,8,5,M,2019,Ian,,affected
                """);
    }

    @InEachBrowser
    void aShortlistKeepsItsOrderItsColumnsAndItsLabels(Browser browser) throws IOException {
        Pages.open(browser, infer() + " --where sex=M,born>2010 --sort A/a --keep born --label name")
                .shows("reader.texts('td button').slice(0, 2)", "8 | 4")
                .shows("reader.texts('th').slice(0, 4)", "id | label | sex | born")
                .says(".answer", "only for those with sex=M", "4 of the pedigree's 9")
                .shows("reader.words('8')[0]", "Hal")
                .shows("(await reader.save(reader.one('.listing .save'))).includes(`6,'=Fox,M,2012,`)", "true")
                .run("reader.search('dan', 'Enter')")
                .says(".card", "Dan (4), male", "born: 2012");
    }

    @InEachBrowser
    void aTrendIsPlottedWithItsIntervalAndTheUndatedStayInTheTable(Browser browser) throws IOException {
        Pages.open(browser, infer() + " --by born")
                .shows("reader.all('.band').length", "1")
                .shows("reader.texts('.trend td:first-child')", "2010 | 2012 | 2015 | 2016 | 2019 | unknown")
                .says(".trend figcaption", "Those with no value of born")
                .says(".answer", "to 1 (born 2019; 95% interval 1.000–1.000)")
                .says(".trust", "The probabilities of the genotypes are exact.", "the intervals");
        Pages.open(browser, infer() + " --by sex").says("text.label", "F", "M").hasNoCollisions();
    }

    @InEachBrowser
    void aFewAnimalsDoNotMakeTheHeadlineOfATrend(Browser browser) throws IOException {
        Pages.patched(
                        browser,
                        infer() + " --by born",
                        "[2010, 2015].forEach((year) => (data.result.frequencies[year].individuals = 50))")
                .says(".answer", "In groups of 10 or more", "(born 2015;")
                .shows("reader.one('main').textContent.includes('(born 2019;')", "false");
    }

    @InEachBrowser
    void linesOfDescentReachBothParentsOfTheAffectedAndAvoidTheClear(Browser browser) throws IOException {
        Pages.open(browser, infer() + " --origin")
                .says(".answer", "One founder copy", "1 (0.50)", "2 (0.50)")
                .shows(DRAWN, "1 | 2 | 4 | 5 | 8 | 9")
                .shows("reader.all('.arrowhead').length", "7")
                .hasNoCollisions()
                .run("reader.pick('2')")
                .shows(DRAWN, "2 | 4 | 5 | 8 | 9");
    }

    @InEachBrowser
    void anUnknownParentCanBeTheSource(Browser browser) throws IOException {
        String dogs = Pages.file("stray.csv", "id,sire,dam,genotype\nMum,0,0,A/A\nPup,0,Mum,A/a\n");
        Pages.open(browser, "infer " + dogs + " --recessive 0.05 --origin")
                .shows(DRAWN, "Pup | sire of Pup")
                .shows("reader.all('.arrowhead').length", "1");
        Pages.open(
                        browser,
                        "infer " + Pages.file("clear.csv", "id,sire,dam,genotype\nPup,Dad,Mum,A/A\n")
                                + " --recessive 0.05 --origin")
                .says(".answer", "they show no origin")
                .shows(DRAWN, "");
    }

    @InEachBrowser
    void aDoubtOfTheOriginsAloneComesFirstAndSaysSo(Browser browser) throws IOException {
        Pages.patched(
                        browser,
                        infer() + " --origin",
                        "data.result.originDiagnostics = {converged: false, doubts: ['R-hat is 2']}")
                .says("h1 + .doubt", "do not rely on the chances of the origins", "R-hat is 2")
                .says(".trust", "The probabilities of the genotypes are exact.");
    }
}
