package org.cutset.cli;

import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;

/** The profile likelihoods, and the fit's verdict on the pages that rest on it. */
@Tag("slow")
@ExtendWith(Pages.class)
class PageEstimatesTest {
    @InEachBrowser
    void eachProfileMeetsTheLineAtTheEndsOfItsInterval(Browser browser) throws IOException {
        Pages.open(browser, "fit @cattery.json")
                .says(".answer", "The estimate of q is 0.3669, with a 95% interval of 0.2197 to 0.5401.")
                .shows("reader.all('.profile').length", "2")
                .run("""
                        window.meets = [0, 1].map((share) => {
                          const [shade, guide, curve] =
                            ['.interval', '.guide', '.profile'].map((kind) => reader.all(kind)[0]);
                          const x = shade.getBBox().x + share * shade.getBBox().width;
                          return curve.isPointInStroke(new DOMPoint(x, guide.getBBox().y));
                        })""")
                .shows("meets.join()", "true,true");
    }

    @InEachBrowser
    void anExactAnswerCarriesTheDoubtOfItsFit(Browser browser) throws IOException {
        Pages.patched(
                        browser,
                        "infer @cattery.json",
                        "Object.assign(data.result.fit, {converged: false, doubts: ['why']})")
                .says(".doubt", "The fit has not converged", "why")
                .shows("reader.all('.profile').length", "2");
    }
}
