package org.cutset.pedigree.weigh;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.network.Variable;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.inheritance.GenotypeCalls;
import org.cutset.spi.text.Faults;
import org.cutset.spi.text.Spelling;

/**
 * Refuses rivals that do not explain the same data, since each datum that one leaves out raises its likelihood. Data
 * are compared in words that do not depend on their spelling or order. A liability class is part of a model, and no
 * datum.
 */
final class SameData {
    private SameData() {}

    static void require(List<Rival> rivals) {
        Rival first = rivals.get(0);
        List<String> wanted = data(first);
        for (Rival other : rivals.subList(1, rivals.size())) {
            List<String> own = data(other);
            refuseSurplus(first, wanted, other, own);
            refuseSurplus(other, own, first, wanted);
        }
        if (wanted.isEmpty()) {
            throw new InvalidInputException("the rivals have no data to explain");
        }
    }

    private static void refuseSurplus(Rival one, List<String> data, Rival other, List<String> otherData) {
        Map<String, Integer> left = new HashMap<>();
        otherData.forEach(datum -> left.merge(datum, 1, Integer::sum));
        List<String> surplus = data.stream()
                .filter(datum -> left.merge(datum, -1, Integer::sum) < 0)
                .toList();
        if (!surplus.isEmpty()) {
            throw new InvalidInputException("rivals must explain the same data, but '" + other.name() + "' lacks what '"
                    + one.name() + "' has: " + Spelling.list(surplus));
        }
    }

    private static List<String> data(Rival rival) {
        return Faults.in(rival.name(), () -> {
            if (rival instanceof Rival.OfNetwork network) {
                return findings(network.model());
            }
            if (rival instanceof Rival.OfLocus locus) {
                return observations(locus.spec(), "");
            }
            return ((Rival.OfMarkers) rival)
                    .markers().entrySet().stream()
                            .flatMap(marker -> observations(marker.getValue(), " at " + marker.getKey()).stream())
                            .toList();
        });
    }

    private static List<String> observations(PedigreeSpec spec, String place) {
        GenotypeCalls calls = new GenotypeCalls(spec.pedigree(), spec.locus());
        Function<Observation, Stream<String>> inWords =
                seen -> describe(seen, calls).map(value -> "the " + value + " of '" + seen.id() + "'" + place).stream();
        return Stream.concat(
                        spec.observations().stream().flatMap(inWords),
                        spec.probands().stream().flatMap(inWords).map(datum -> "a proband's mark on " + datum))
                .toList();
    }

    /** Empty for a call that says "not typed". */
    private static Optional<String> describe(Observation seen, GenotypeCalls calls) {
        if (!(seen instanceof Observation.Genotype)) {
            return Optional.of((seen instanceof Observation.Measurement ? "" : "phenotype ") + seen.value());
        }
        List<String> alleles = calls.alleles(seen).stream().sorted().toList();
        return alleles.isEmpty()
                ? Optional.empty()
                : Optional.of("genotype " + alleles.get(0) + "/" + (alleles.size() > 1 ? alleles.get(1) : "?"));
    }

    /** A state that is seen twice is still one finding, so those of each variable are multiplied. */
    private static List<String> findings(Model model) {
        Map<String, double[]> products = new LinkedHashMap<>();
        for (Finding finding : model.evidence().findings()) {
            products.merge(
                    finding.variable(),
                    finding.likelihoods(model.network().variable(finding.variable())),
                    (one, other) -> IntStream.range(0, one.length)
                            .mapToDouble(state -> one[state] * other[state])
                            .toArray());
        }
        return products.entrySet().stream()
                .map(finding -> describe(model.network().variable(finding.getKey()), finding.getValue()))
                .toList();
    }

    private static String describe(Variable variable, double[] likelihoods) {
        return IntStream.range(0, likelihoods.length)
                .filter(state -> likelihoods[state] > 0)
                .mapToObj(state -> variable.states().get(state)
                        + (likelihoods[state] == 1 ? "" : " (" + (float) likelihoods[state] + ")"))
                .sorted()
                .collect(Collectors.joining(" or ", "the finding " + variable.name() + " = ", ""));
    }
}
