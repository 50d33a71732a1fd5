package org.cutset.jobs.cases;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutset.exact.Outcome;
import org.cutset.jobs.report.TextTable;
import org.cutset.spi.format.Cases;
import org.cutset.spi.text.Spelling;

/**
 * How well a variable was predicted, in the cases that are possible and whose truth is known.
 *
 * @param scored how many cases those are
 * @param accuracy the share of them whose likeliest state is the truth; NaN if there are none
 * @param logLoss the mean of -ln P(truth); NaN if there are none, and infinite if a truth was ruled out
 * @param tied how many of them have several likeliest states
 * @param ruledOut the positions of those whose truth has probability 0
 * @param impossible how many cases have a truth, but are left out since their findings conflict
 */
record PredictionScore(int scored, double accuracy, double logLoss, int tied, List<Integer> ruledOut, int impossible) {
    static PredictionScore of(HiddenVariable hidden, List<Outcome> outcomes) {
        int known = 0;
        int scored = 0;
        int tied = 0;
        double credit = 0;
        double loss = 0;
        List<Integer> ruledOut = new ArrayList<>();
        for (int c = 0; c < outcomes.size(); c++) {
            Optional<String> truth = hidden.truths().get(c);
            known += truth.isPresent() ? 1 : 0;
            Optional<CasePrediction> prediction = CasePrediction.of(outcomes.get(c), hidden.variable());
            if (truth.isPresent() && prediction.isPresent()) {
                double chance = prediction.get().marginal().probability(truth.get());
                scored++;
                tied += prediction.get().isTied() ? 1 : 0;
                credit += prediction.get().credit(truth.get());
                loss -= Math.log(chance);
                if (chance == 0) {
                    ruledOut.add(c);
                }
            }
        }
        return new PredictionScore(scored, credit / scored, loss / scored, tied, ruledOut, known - scored);
    }

    /** JSON has no infinity, so such a loss is null. */
    void writeJson(JsonGenerator json) throws IOException {
        json.writeNumberField("scored", scored);
        if (scored > 0) {
            json.writeNumberField("accuracy", accuracy);
            json.writeObjectField("logLoss", ruledOut.isEmpty() ? logLoss : null);
            json.writeNumberField("truthsRuledOut", ruledOut.size());
        }
    }

    /** The score in a line for people. */
    String summary(int cases) {
        if (scored == 0) {
            return "no case is scored, since " + (impossible > 0 ? "no possible one" : "none") + " gives the truth";
        }
        return "accuracy " + TextTable.fixed(accuracy, 4) + " and log loss "
                + (ruledOut.isEmpty() ? TextTable.fixed(logLoss, 4) : "infinite") + ", in " + scored + " of "
                + cases + (cases == 1 ? " case" : " cases")
                + (tied > 0 ? "; ties share the credit in " + tied : "");
    }

    /** What a reader of the accuracy alone would miss. */
    List<String> warnings(Cases cases) {
        List<String> warnings = new ArrayList<>();
        if (!ruledOut.isEmpty()) {
            warnings.add("the log loss is infinite, since the truth has probability 0 in "
                    + Spelling.list(ruledOut.stream().map(cases::name).toList()));
        }
        if (impossible > 0) {
            warnings.add("the accuracy and the log loss leave out " + impossible + " impossible "
                    + (impossible == 1 ? "case" : "cases") + " whose truth is known");
        }
        return warnings;
    }
}
