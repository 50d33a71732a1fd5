package org.cutset.jobs.model;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.exact.JunctionTree;
import org.cutset.exact.Outcome;
import org.cutset.format.Networks;
import org.cutset.jobs.Context;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.cases.CasesReport;
import org.cutset.jobs.options.TableOptions;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.network.Evidence;
import org.cutset.solve.Method;
import org.jspecify.annotations.Nullable;

/** Asks one question of each case in a file. */
record CaseQuery(LoadedModel loaded, Path file, @Nullable List<String> keep, TableOptions tables, Context context) {
    private static final int MOST_WARNINGS = 10;

    /** Refuses an option that means nothing without cases. */
    static void refuseWithoutCases(String option, boolean isGiven, Context context) {
        if (isGiven) {
            throw new InvalidInputException(context.option(option) + " needs " + context.option("cases"));
        }
    }

    /** The marginals of each case. */
    Report infer(Method chosen, List<String> query, @Nullable String predict, boolean errors, Stopwatch stopwatch) {
        if (chosen != Method.AUTO && chosen != Method.EXACT) {
            throw new InvalidInputException(context.option("cases") + " are solved exactly on a whole tree, so "
                    + context.option("method") + " " + chosen.label() + " cannot go with it");
        }
        if (predict != null || (keep != null && !keep.isEmpty())) {
            throw new InvalidInputException(context.option("cases") + " cannot go with "
                    + context.option(predict != null ? "predict" : "keep"));
        }
        List<Evidence> rows = Networks.readCases(file, loaded.network(), tables.toReadOptions(context));
        Duration read = stopwatch.lap();
        JunctionTree tree = loaded.solving(JunctionTree.compiler(loaded.network())
                .given(loaded.evidence())
                .query(query)
                .expecting(rows)
                .memory(context.memory())::compile);
        Duration compile = stopwatch.lap();
        List<Outcome> outcomes = tree.inferAll(rows, context.threads());
        int impossible = 0;
        for (int c = 0; c < outcomes.size(); c++) {
            if (outcomes.get(c) instanceof Outcome.Impossible refused && impossible++ < MOST_WARNINGS) {
                context.warn("case " + (c + 1) + ": " + refused.reason().getMessage());
            }
        }
        if (impossible > MOST_WARNINGS) {
            context.warn(impossible + " cases in all are impossible; the JSON result gives the reason for each");
        }
        return new CasesReport(
                loaded.shown(query), outcomes, new Provenance("exact", true, read, compile, stopwatch.lap()), errors);
    }
}
