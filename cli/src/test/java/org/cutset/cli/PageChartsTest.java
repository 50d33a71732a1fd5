package org.cutset.cli;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** A page's plots, and the saving of its figures. */
@Tag("slow")
@ExtendWith(Pages.class)
class PageChartsTest {
    private static final String MIM = "mim @weights.json --draws 40 --burn-in 10";

    @InEachBrowser
    void aSavedFigureNeedsNoStyleSheetAndItsTextStaysText(Browser browser) throws IOException {
        String dogs = Pages.file("tags.csv", "id,sire,dam,phenotype\n<b>&x,Rex,Bella,affected\n");
        Pages.patched(browser, "infer " + dogs + " --recessive 0.1", "data.labels = {Rex: 'R\\x01'}")
                .run("window.saved = await reader.savedFigure()")
                .shows("reader.all('parsererror, b, script, style', saved).length", "0")
                .shows("reader.all('text', saved).some((text) => text.textContent === '<b>&x')", "true")
                .shows("saved.querySelector('.link').getAttribute('stroke')", "rgb(28, 33, 39)")
                .shows("saved.querySelector('.link').getAttribute('fill')", "none");
    }

    @InEachBrowser
    void aSavedFigureCarriesTheDoubt(Browser browser) throws IOException {
        Pages.open(browser, MIM)
                .shows("(await reader.savedFigure()).documentElement.lastChild.textContent", "Not converged.");
    }

    @InEachBrowser
    void thePriorIsDrawnUnderEachPosteriorThatHasOne(Browser browser) throws IOException {
        Pages.open(browser, MIM)
                .shows("reader.all('.prior').length > 2", "true")
                .shows("reader.all('.prior').length === Object.keys(result.priorDensities).length", "true");
    }

    @InEachBrowser
    void theEvidenceForAGeneHasItsFactorItsPriorAndItsReliabilities(Browser browser) throws IOException {
        Pages.patched(
                        browser,
                        MIM,
                        "Object.assign(data.result.majorGene, {bayesFactor: 150, bayesFactorBound: 'lower'})")
                .says("td", "Bayes factor for the gene, at least | 150", "from the priors alone")
                .says("th", "reliability");
    }

    @InEachBrowser
    void aComparisonGivesTheWorstVariableAndTheErrorsByState(Browser browser) throws IOException {
        Pages.open(browser, "compare @kennel.csv --recessive 0.1 --draws 400 --methods scalar-gibbs")
                .shows("reader.texts('[aria-label=Errors] td')[3] === Object.values(result.methods)[0].worst", "true")
                .says("[aria-label='Errors by state'] td", "A/a");
    }

    @InEachBrowser
    void drawsThatFollowAFlatPriorAreDrawnFlat(Browser browser) throws IOException {
        String even = "data.result.traces = {frequency: [Array.from({length: 401}, (_, i) => i / 400)]}";
        Pages.patched(browser, MIM, even).shows("reader.one('.posterior').getBBox().height < 3", "true");
    }

    @InEachBrowser
    void theLabelsOfExactMethodsStandApart(Browser browser) throws IOException {
        String exact =
                "Object.values(data.result.methods).forEach((one) => Object.assign(one, {maxError: 0, seconds: 0.01}))";
        Pages.patched(browser, "compare @kennel.csv --recessive 0.1 --draws 400", exact)
                .shows("reader.all('text.label').length > 2", "true")
                .hasNoCollisions()
                .says(".answer", " and ", "came closest, with a largest error under a millionth.");
    }

    @InEachBrowser
    void aScoreOfMinusInfinityIsWrittenAndThePeakHasItsModel(Browser browser) throws IOException {
        Pages.patched(
                        browser,
                        "ibd @cousins.ped --lod",
                        "data.result.scores.forEach((one, i) => "
                                + "Object.assign(one, i ? {model: 'rare'} : {model: 'common', lod: null}))")
                .says("tbody tr:first-child", "−∞")
                .says(".answer", "under the model rare.");
    }
}
