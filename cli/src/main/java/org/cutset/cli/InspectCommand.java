package org.cutset.cli;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.cli.report.InspectionReport;
import org.cutset.cli.report.Provenance;
import org.cutset.cli.report.Report;
import org.cutset.exact.JunctionTree;
import org.cutset.exact.Structure;
import org.cutset.internal.text.Limits;
import org.cutset.pedigree.Problem;
import picocli.CommandLine.Command;

@Command(
        name = "inspect",
        abbreviateSynopsis = true,
        description = "What was read, what is wrong with it, and what solving it would cost.",
        footer = "%nExample: cutset inspect herdbook.xlsx")
final class InspectCommand extends ModelCommand {
    private final Map<String, Number> figures = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();

    InspectCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    Report answer(Input input) {
        input.reading().ifPresent(reading -> problems.addAll(reading.problems()));
        Subject subject = input.repairedSubject(true);
        Duration read = stopwatch.lap();
        Structure structure = JunctionTree.compiler(subject.network())
                .given(subject.evidence())
                .query(subject.query(budget.query))
                .structure();
        figures.put("variables", structure.variables());
        figures.put("cliques", structure.cliques());
        figures.put("largestCutset", structure.largestCutset());
        figures.put("tableEntries", structure.tableEntries());
        figures.put("bytes", structure.bytes());
        return new InspectionReport(
                figures,
                "Exact inference needs " + Limits.bytes(structure.bytes()) + ".",
                problems,
                new Provenance("inspect", true, read, stopwatch.lap(), Duration.ZERO));
    }
}
