package org.cutset.cli;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** The page of {@code weigh}. */
@Tag("slow")
@ExtendWith(Pages.class)
class PageWeighingTest {
    private static final String SIRES = "weigh @sire.json @brother.csv @stranger.csv";

    @InEachBrowser
    void eachMarkersBarIsAsLongAsTheLogarithmOfItsRatio(Browser browser) throws IOException {
        Pages.open(browser, SIRES)
                .says(".answer", "23.55 times as likely under brother as under sire")
                .run("window.bars = reader.all('rect.shade').map((bar) => bar.getBBox())")
                .shows("bars.length", "16")
                .shows("(bars[4].width / bars[2].width).toFixed(2)", "2.27")
                .shows("Math.abs(bars[4].x + bars[4].width - bars[2].x) < 0.01", "true")
                .hasNoCollisions();
    }

    @InEachBrowser
    void aConflictIsMarkedAndNamed(Browser browser) throws IOException {
        String excluded = "Object.assign(data.result.hypotheses.sire, "
                + "{logLikelihood: null, log10Ratio: null, posterior: 0, conflicts: ['M5']})"
                + ".markerLog10Ratios.M5 = null";
        Pages.patched(browser, SIRES, excluded)
                .says(".answer", "sire is excluded by M5.")
                .shows("reader.all('.conflict').filter((mark) => !mark.closest('.legend')).length", "1")
                .says("[aria-label=Markers] td", "M5 | conflict | 0.5012");
    }

    @InEachBrowser
    void eachRivalsEstimatesAreShown(Browser browser) throws IOException {
        Pages.open(browser, "weigh @sire.csv @stranger.csv --recessive fit --observe Rex=a/a --observe Pip=A/a")
                .says("h2", "Estimates for sire", "Estimates for stranger")
                .says(".warnings", "favours those that have more");
    }

    @InEachBrowser
    void aSampledRatioHasItsErrorsAndItsDoubt(Browser browser) throws IOException {
        Pages.open(browser, "weigh @sire.json @brother.csv --method esip --cutset 1 --draws 2000 --precision 1e-9")
                .says(".doubt", "Not converged")
                .says("th", "s.e. of log10 ratio")
                .says(".legend", "two standard errors");
    }
}
