package org.cutset.jobs.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.pedigree.linkage.IbdSolver;
import org.cutset.pedigree.linkage.Marker;
import org.cutset.pedigree.linkage.MarkerData;
import org.cutset.pedigree.linkage.Positions;
import org.cutset.pedigree.spi.genetics.GeneticMap;
import org.cutset.spi.text.Tokens;
import org.jspecify.annotations.Nullable;

/** The options for linked markers that {@code ibd} and {@code compare} share. */
public record MarkerOptions(@Nullable String at, boolean dropInconsistent) {
    public IbdSolver solver(MarkerData data, QueryOptions query, TableOptions tables, Context context) {
        return IbdSolver.of(data)
                .at(positions(Objects.requireNonNullElse(at, "midpoints"), context))
                .dropInconsistent(dropInconsistent)
                .query(
                        query.isEmpty()
                                ? List.of()
                                : query.queried(data.pedigree().ids(), tables, context));
    }

    public GivenOptions given() {
        return GivenOptions.of("at", at).and("dropInconsistent", dropInconsistent);
    }

    /** Whether a result must name each row's chromosome. Two spellings of one count once. */
    public static boolean hasManyChromosomes(MarkerData data) {
        return data.markers().stream()
                        .map(Marker::chromosome)
                        .map(GeneticMap::plainName)
                        .distinct()
                        .count()
                > 1;
    }

    private static Positions positions(String at, Context context) {
        return switch (at.toLowerCase(Locale.ROOT)) {
            case "midpoints" -> new Positions.Midpoints();
            case "markers" -> new Positions.Markers();
            default -> {
                List<Double> positions = Arrays.stream(at.split(",", -1))
                        .map(word -> Tokens.parseNumber(word.strip()))
                        .toList();
                if (!positions.stream().allMatch(Double::isFinite)) {
                    throw new InvalidInputException(context.option("at") + " " + at
                            + ": write midpoints, markers, or positions in cM such as 5,17.5");
                }
                yield new Positions.Listed(positions);
            }
        };
    }
}
