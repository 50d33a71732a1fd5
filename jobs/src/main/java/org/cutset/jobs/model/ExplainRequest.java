package org.cutset.jobs.model;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Duration;
import java.util.Objects;
import org.cutset.CutsetException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.exact.Explanation;
import org.cutset.exact.JunctionTree;
import org.cutset.jobs.Context;
import org.cutset.jobs.Stopwatch;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.report.ExplanationReport;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.ReportedVariables;
import org.cutset.network.Evidence;
import org.cutset.solve.Method;
import org.jspecify.annotations.Nullable;

/** The most probable joint configuration. */
public record ExplainRequest(
        @JsonUnwrapped ModelOptions input,
        @JsonUnwrapped QueryOptions query,
        @Nullable String method) implements ModelRequest<Report> {
    @Override
    public Report run(ModelFile file, Stopwatch stopwatch, Context context) {
        Method chosen = Method.of(Objects.requireNonNullElse(method, "auto"));
        if (chosen != Method.AUTO && chosen != Method.EXACT) {
            throw new InvalidInputException(
                    "explain is always exact, so " + context.option("method") + " " + method + " cannot go with it");
        }
        LoadedModel loaded = new ModelLoader(file, input, context).load(false, false);
        ReportedVariables shown = loaded.shown(loaded.query(query, context));
        Duration read = stopwatch.lap();
        JunctionTree tree = compile(loaded, context);
        Duration compile = stopwatch.lap();
        Explanation explanation = loaded.solving(() -> tree.explain(Evidence.none()));
        return new ExplanationReport(shown, explanation, new Provenance("exact", true, read, compile, stopwatch.lap()));
    }

    private static JunctionTree compile(LoadedModel loaded, Context context) {
        try {
            return loaded.solving(JunctionTree.compiler(loaded.network())
                    .given(loaded.evidence())
                    .memory(context.memory())::compile);
        } catch (LimitExceededException e) {
            CutsetException refusal = new LimitExceededException(
                    "the most probable configuration can only be found exactly, but " + e.reason());
            throw e.remedy().map(refusal::withRemedy).orElse(refusal);
        }
    }
}
