package org.cutset.pedigree;

import java.util.ArrayList;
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
     * that the locus's error rate or mutation explains are not fatal. It takes about n log k time for k among n
     * observations.
     */
    public static List<Problem> find(PedigreeSpec spec) {
        if (spec.observations().isEmpty()) {
            return List.of();
        }
        Model strict = spec.withLocus(spec.locus().withErrorRate(0).withMutationRate(0, 0))
                .withMatings(List.of())
                .toCompactModel();
        List<FindingConflicts.Conflict> conflicts = FindingConflicts.conflicts(strict);
        if (conflicts.isEmpty()) {
            return List.of();
        }
        boolean mutates = spec.locus().mutationRate(Sex.UNKNOWN) > 0;
        BitSet fatal = new BitSet();
        (spec.locus().errorRate() > 0 || mutates ? FindingConflicts.conflicts(spec.toCompactModel()) : conflicts)
                .forEach(conflict -> conflict.variables().forEach(fatal::set));
        List<String> ids = spec.pedigree().ids();
        Map<String, List<Observation>> data = dataOf(
                spec,
                conflicts.stream()
                        .flatMap(conflict -> conflict.variables().stream())
                        .map(ids::get)
                        .toList());
        return conflicts.stream()
                .map(conflict -> {
                    List<String> suspects =
                            observed(conflict.suspects().stream().map(ids::get), data);
                    List<String> individuals = observed(
                            Stream.concat(conflict.suspects().stream(), conflict.variables().stream())
                                    .map(ids::get),
                            data);
                    boolean isFatal = conflict.variables().stream().anyMatch(fatal::get);
                    boolean isAlone = conflict.variables().size() == 1;
                    return new Problem(
                            KIND,
                            isFatal,
                            message(individuals, spec.pedigree(), data)
                                    + (mutates && !isFatal && !isAlone ? " without a mutation" : "")
                                    + (isAlone ? "" : "; most likely wrong: " + Spelling.list(suspects)),
                            individuals,
                            List.of());
                })
                .toList();
    }

    /** The problem that inference found among these individuals. */
    public static Problem among(PedigreeSpec spec, List<String> individuals) {
        Map<String, List<Observation>> data = dataOf(spec, individuals);
        List<String> observed = observed(individuals.stream(), data);
        return new Problem(KIND, true, message(observed, spec.pedigree(), data), observed, List.of());
    }

    /** The observations that each of these variables carries, which for the first of some twins are those of all. */
    private static Map<String, List<Observation>> dataOf(PedigreeSpec spec, List<String> variables) {
        Set<String> wanted = new HashSet<>(variables);
        Map<String, List<Observation>> data = new HashMap<>();
        for (Observation seen : spec.observations()) {
            String variable = firstTwin(spec.pedigree(), seen.id());
            if (wanted.contains(variable)) {
                data.computeIfAbsent(variable, _id -> new ArrayList<>()).add(seen);
            }
        }
        return data;
    }

    private static String firstTwin(Pedigree pedigree, String id) {
        return pedigree.contains(id) ? pedigree.ids().get(pedigree.identicalTo(pedigree.indexOf(id))) : id;
    }

    /** Those whose data these variables carry; a variable stands for itself if it has none. */
    private static List<String> observed(Stream<String> variables, Map<String, List<Observation>> data) {
        return variables
                .flatMap(id -> data.containsKey(id) ? data.get(id).stream().map(Observation::id) : Stream.of(id))
                .distinct()
                .toList();
    }

    private static String message(List<String> individuals, Pedigree pedigree, Map<String, List<Observation>> data) {
        return "Mendelian inconsistency: the data of "
                + Spelling.list(individuals.stream()
                        .map(id -> describe(id, firstTwin(pedigree, id), data))
                        .toList())
                + (individuals.size() == 1 ? " are impossible" : " cannot all be right");
    }

    /** An individual with what was observed of it, such as {@code Rex (a/a, affected)}. */
    private static String describe(String id, String firstTwin, Map<String, List<Observation>> data) {
        Stream<String> values = data.getOrDefault(firstTwin, List.of()).stream()
                .filter(seen -> seen.id().equals(id))
                .map(seen -> seen instanceof Observation.PhenotypeInClass phenotype
                        ? seen.value() + " in class " + phenotype.liabilityClass()
                        : seen.value());
        String all = Stream.concat(
                        values.distinct(),
                        id.equals(firstTwin) ? Stream.empty() : Stream.of("identical to " + firstTwin))
                .collect(Collectors.joining(", "));
        return all.isEmpty() ? id : id + " (" + all + ")";
    }
}
