package org.cutset.pedigree.weigh;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.ImpossibleDataException;
import org.cutset.spi.text.Spelling;

/**
 * The chance that one hypothesis gives the data.
 *
 * @param markers the factors of the whole; empty for a model without markers
 */
record Support(String name, LogChance whole, Map<String, LogChance> markers) {
    static Support of(String name, LogChance whole) {
        return new Support(name, whole, Map.of());
    }

    static Support ofMarkers(String name, Map<String, LogChance> markers) {
        return new Support(name, markers.values().stream().reduce(LogChance.CERTAIN, LogChance::times), markers);
    }

    /** Each against the last. Unless one of them is possible, the data are impossible. */
    static List<Hypothesis> compare(List<Support> all) {
        if (all.stream().noneMatch(one -> one.whole.isPossible())) {
            throw new ImpossibleDataException(
                    all.stream()
                            .map(Support::describeConflict)
                            .collect(Collectors.joining("\n", "the data are impossible under every hypothesis:\n", "")),
                    all.get(0).whole.conflict());
        }
        double best = all.stream().mapToDouble(one -> one.whole.value()).max().orElseThrow();
        double[] weights = all.stream()
                .mapToDouble(one -> Math.exp(one.whole.value() - best))
                .toArray();
        double sum = Arrays.stream(weights).sum();
        double[] posteriors = Arrays.stream(weights).map(weight -> weight / sum).toArray();
        return IntStream.range(0, all.size())
                .mapToObj(i -> all.get(i).against(all.get(all.size() - 1), posterior(all, posteriors, i)))
                .toList();
    }

    /** The error is by the delta method. */
    private static Hypothesis.Value posterior(List<Support> all, double[] posteriors, int own) {
        double variance = IntStream.range(0, all.size())
                .mapToDouble(i -> Math.pow((i == own ? 1 : 0) - posteriors[i], 2)
                        * all.get(i).whole.variance())
                .sum();
        return new Hypothesis.Value(posteriors[own], posteriors[own] * Math.sqrt(variance));
    }

    private Hypothesis against(Support last, Hypothesis.Value posterior) {
        BiFunction<LogChance, LogChance, Hypothesis.Value> ratio =
                (own, other) -> name.equals(last.name) ? own.log10RatioToItself() : own.log10RatioTo(other);
        Map<String, Hypothesis.Value> ratios = new LinkedHashMap<>();
        // Rivals have the same data, so a marker that the last lacks is typed in nobody.
        markers.forEach((marker, chance) ->
                ratios.put(marker, ratio.apply(chance, last.markers.getOrDefault(marker, LogChance.CERTAIN))));
        return new Hypothesis(name, whole.toValue(), ratio.apply(whole, last.whole), posterior, ratios, conflicts());
    }

    private List<String> conflicts() {
        return markers.entrySet().stream()
                .filter(marker -> !marker.getValue().isPossible())
                .map(Map.Entry::getKey)
                .toList();
    }

    private String describeConflict() {
        List<String> conflicts = conflicts();
        return "'" + name + "' cannot explain "
                + (whole.conflict().isEmpty() ? "them" : "the data of " + Spelling.list(whole.conflict()))
                + (conflicts.isEmpty() ? "" : " at " + conflicts.get(0))
                + (conflicts.size() > 1
                        ? ", and fails at " + Spelling.list(conflicts.subList(1, conflicts.size())) + " too"
                        : "");
    }
}
