package org.cutset.cli;

import java.time.Duration;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.cli.terminal.Terminal;
import org.cutset.exact.Explanation;
import org.cutset.exact.JunctionTree;
import org.cutset.jobs.report.ExplanationReport;
import org.cutset.jobs.report.Provenance;
import org.cutset.jobs.report.Report;
import org.cutset.jobs.report.ReportedVariables;
import org.cutset.network.Evidence;
import org.cutset.solve.Method;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "explain",
        abbreviateSynopsis = true,
        description = "The most probable joint configuration.",
        footer = "%nExample: cutset explain alarm.bif --observe BP=LOW")
final class ExplainCommand extends ModelCommand {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto or exact: there is no approximate explanation.")
    String method = "auto";

    ExplainCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report answer(Input input) {
        if (Method.of(method) != Method.AUTO && Method.of(method) != Method.EXACT) {
            throw new InvalidInputException("explain is always exact, so --method " + method + " cannot go with it");
        }
        LoadedModel loaded = input.loaded(false);
        drawn = loaded.drawn();
        ReportedVariables shown = loaded.shown(loaded.query(budget));
        Duration read = stopwatch.lap();
        JunctionTree tree = compile(loaded);
        Duration compile = stopwatch.lap();
        Explanation explanation = loaded.solving(() -> tree.explain(Evidence.none()));
        return new ExplanationReport(shown, explanation, new Provenance("exact", true, read, compile, stopwatch.lap()));
    }

    private JunctionTree compile(LoadedModel loaded) {
        try {
            return loaded.solving(JunctionTree.compiler(loaded.network())
                    .given(loaded.evidence())
                    .memory(budget.bytes())::compile);
        } catch (LimitExceededException e) {
            throw new LimitExceededException(
                    "the most probable configuration can only be found exactly, but " + e.getMessage());
        }
    }
}
