package org.cutset.jobs.compare;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutset.jobs.report.TextOut;
import org.cutset.jobs.report.TextTable;

/** The scores of a comparison as tables for people: a row for each method, and one for each of its states. */
record ScoreTables(Map<ComparedMethod, MethodScore> scores) {
    private static final int DECIMALS = 5;

    void writeMethods(TextOut out) throws IOException {
        TextTable table = new TextTable(List.of(
                "method", "mean error", "largest error", "seconds", "ESS", "ESS/s", "rejected", "verdict", "worst"));
        scores.forEach((method, score) -> {
            Figures figures = score.figures();

            table.add(List.of(
                    method.name(),
                    withError(score, figures, "meanError"),
                    withError(score, figures, "maxError"),
                    fixed(figures.mean("seconds"), 2),
                    fixed(figures.mean("minEss"), 0),
                    fixed(figures.mean("essPerSecond"), 0),
                    figures.mean("rejectionRate")
                            .map(rate -> TextTable.fixed(100 * rate, 1) + "%")
                            .orElse(""),
                    score.verdict(),
                    score.worst().orElse("")));
        });
        table.write(out, scores.size());
    }

    /** A network may have hundreds of names for states, of which each method shows those with the largest errors. */
    void writeStates(TextOut out) throws IOException {
        int each = Math.max(3, TextTable.MOST_ROWS / 2 / scores.size());
        TextTable table = new TextTable(List.of("method", "state", "range of errors", "mean", "s.d."));
        scores.forEach((method, score) -> {
            Set<String> shown = worstStates(score, each);
            score.byState().forEach((state, figures) -> {
                if (shown.contains(state)) {
                    table.add(stateRow(method.name(), state, score, figures));
                }
            });
        });
        int states = scores.values().stream()
                .mapToInt(score -> score.byState().size())
                .max()
                .orElse(0);
        if (states > 0) {
            out.write("\n");
            table.write(out, 0);
        }
        if (states > each) {
            out.write("... and " + (states - each) + " more for each method, with smaller errors: see them with "
                    + out.options().apply("format") + " json\n");
        }
    }

    private static Set<String> worstStates(MethodScore score, int most) {
        return score.byState().entrySet().stream()
                .sorted(Comparator.comparingDouble(
                        state -> -state.getValue().mean("max").orElse(0.0)))
                .limit(most)
                .map(Map.Entry::getKey)
                .collect(Collectors.toSet());
    }

    private static List<String> stateRow(String method, String state, MethodScore score, Figures figures) {
        return List.of(
                method,
                state,
                fixed(figures.mean("min"), DECIMALS) + " to " + withError(score, figures, "max"),
                withError(score, figures, "mean"),
                withError(score, figures, "sd"));
    }

    private static String withError(MethodScore score, Figures figures, String key) {
        return fixed(figures.mean(key), DECIMALS)
                + score.standardError(figures, key)
                        .map(error -> " (" + TextTable.fixed(error, DECIMALS) + ")")
                        .orElse("");
    }

    private static String fixed(Optional<Double> figure, int decimals) {
        return figure.map(value -> TextTable.fixed(value, decimals)).orElse("");
    }
}
