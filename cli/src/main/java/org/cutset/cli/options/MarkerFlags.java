package org.cutset.cli.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.linkage.IbdSolver;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.linkage.Positions;
import org.cutset.spi.text.Tokens;
import picocli.CommandLine.Option;

/** The options for linked markers that {@code ibd} and {@code compare} share. */
public final class MarkerFlags {
    @Option(
            names = "--at",
            paramLabel = "WHERE",
            description = "For linked markers: midpoints (default), markers, or positions in cM such as 5,17.5.")
    String at = "midpoints";

    @Option(
            names = "--drop-inconsistent",
            description = "For linked markers: go on without genotypes that conflict, and list them.")
    boolean drops;

    public IbdSolver solver(MarkerData data, BudgetFlags budget) {
        return IbdSolver.of(data)
                .at(positions())
                .dropInconsistent(drops)
                .query(
                        budget.query.isEmpty()
                                ? List.of()
                                : budget.queried(data.pedigree().ids()));
    }

    private Positions positions() {
        return switch (at.toLowerCase(Locale.ROOT)) {
            case "midpoints" -> new Positions.Midpoints();
            case "markers" -> new Positions.Markers();
            default -> {
                List<Double> positions = Arrays.stream(at.split(",", -1))
                        .map(word -> Tokens.parseNumber(word.strip()))
                        .toList();
                if (!positions.stream().allMatch(Double::isFinite)) {
                    throw new InvalidInputException(
                            "--at " + at + ": write midpoints, markers, or positions in cM such as 5,17.5");
                }
                yield new Positions.Listed(positions);
            }
        };
    }
}
