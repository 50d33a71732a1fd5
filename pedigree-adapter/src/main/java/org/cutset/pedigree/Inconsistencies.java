package org.cutset.pedigree;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutset.network.Model;
import org.cutset.spi.inference.FindingConflicts;
import org.cutset.spi.text.Spelling;

/** Finds observations that break Mendel's law. */
public final class Inconsistencies {
    private static final String KIND = "mendelian-inconsistency";

    private Inconsistencies() {}

    /**
     * Every inconsistency that the genotype elimination of Lange and Goradia (1987) proves, each with the observations
     * most likely to be wrong given the close relatives. One that shows only round a loop is left to inference. Those
     * that the locus's error rate explains are not fatal. It takes about n log k time for k among n observations.
     */
    public static List<Problem> find(PedigreeSpec spec) {
        if (spec.observations().isEmpty()) {
            return List.of();
        }
        Model strict = new PedigreeSpec(spec.pedigree(), spec.locus().withErrorRate(0), spec.observations(), List.of())
                .toCompactModel();
        List<FindingConflicts.Conflict> conflicts = FindingConflicts.conflicts(strict);
        if (conflicts.isEmpty()) {
            return List.of();
        }
        BitSet fatal = new BitSet();
        (spec.locus().errorRate() > 0 ? FindingConflicts.conflicts(spec.toCompactModel()) : conflicts)
                .forEach(conflict -> conflict.variables().forEach(fatal::set));
        List<String> ids = spec.pedigree().ids();
        Map<String, String> described = describe(
                spec,
                conflicts.stream()
                        .flatMap(conflict -> conflict.variables().stream())
                        .map(ids::get)
                        .toList());
        return conflicts.stream()
                .map(conflict -> {
                    List<String> suspects =
                            conflict.suspects().stream().map(ids::get).toList();
                    List<String> individuals = Stream.concat(
                                    suspects.stream(),
                                    conflict.variables().stream().map(ids::get))
                            .distinct()
                            .toList();
                    String ranking = individuals.size() == 1 ? "" : "; most likely wrong: " + Spelling.list(suspects);
                    return new Problem(
                            KIND,
                            conflict.variables().stream().anyMatch(fatal::get),
                            message(individuals, described) + ranking,
                            individuals,
                            List.of());
                })
                .toList();
    }

    /** The problem that inference found among these individuals. */
    public static Problem among(PedigreeSpec spec, List<String> individuals) {
        return new Problem(KIND, true, message(individuals, describe(spec, individuals)), individuals, List.of());
    }

    private static String message(List<String> individuals, Map<String, String> described) {
        return "Mendelian inconsistency: the data of "
                + Spelling.list(individuals.stream()
                        .map(id -> described.getOrDefault(id, id))
                        .toList()) + (individuals.size() == 1 ? " are impossible" : " cannot all be right");
    }

    /** Each of these individuals with what was observed of it, such as {@code Rex (a/a, affected)}. */
    private static Map<String, String> describe(PedigreeSpec spec, List<String> ids) {
        Set<String> wanted = new HashSet<>(ids);
        Map<String, String> described = new HashMap<>();
        spec.observations().stream()
                .filter(seen -> wanted.contains(seen.id()))
                .collect(Collectors.groupingBy(Observation::id))
                .forEach((id, own) -> described.put(
                        id,
                        own.stream()
                                .map(Observation::value)
                                .distinct()
                                .collect(Collectors.joining(", ", id + " (", ")"))));
        return described;
    }
}
