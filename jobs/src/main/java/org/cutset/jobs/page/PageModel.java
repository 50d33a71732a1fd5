package org.cutset.jobs.page;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.cutset.network.Variable;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.spi.text.Json;

/** Writes the model that a page draws. */
public final class PageModel {
    private PageModel() {}

    public static Json.Fields pedigree(Pedigree pedigree, List<Observation> observations) {
        return json -> {
            Map<String, String> seen = observations.stream()
                    .collect(Collectors.toMap(Observation::id, Observation::value, (some, more) -> some + ", " + more));
            json.writeObjectFieldStart("pedigree");
            Json.writeStrings(json, "ids", pedigree.ids());
            Json.writeStrings(
                    json,
                    "observed",
                    pedigree.ids().stream().map(id -> seen.getOrDefault(id, "")).toList());
            json.writeStringField(
                    "sexes",
                    IntStream.range(0, pedigree.size())
                            .mapToObj(i -> pedigree.sex(i).name().substring(0, 1))
                            .collect(Collectors.joining()));
            json.writeFieldName("sires");
            json.writeArray(
                    IntStream.range(0, pedigree.size()).map(pedigree::sireOf).toArray(), 0, pedigree.size());
            json.writeFieldName("dams");
            json.writeArray(
                    IntStream.range(0, pedigree.size()).map(pedigree::damOf).toArray(), 0, pedigree.size());
            json.writeEndObject();
        };
    }

    /** A factor that is no distribution is drawn as arrows to its highest variable. */
    public static Json.Fields network(Network network, Evidence evidence) {
        return json -> {
            List<Set<Integer>> parents = Stream.<Set<Integer>>generate(TreeSet::new)
                    .limit(network.variables().size())
                    .toList();
            for (Factor factor : network.factors()) {
                int[] scope = factor.isConditional()
                        ? factor.scope()
                        : Arrays.stream(factor.scope()).sorted().toArray();
                IntStream.range(0, scope.length - 1)
                        .forEach(i -> parents.get(scope[scope.length - 1]).add(scope[i]));
            }
            json.writeObjectFieldStart("network");
            Json.writeStrings(
                    json,
                    "names",
                    network.variables().stream().map(Variable::name).toList());
            Json.writeStrings(
                    json,
                    "observed",
                    evidence.findings().stream()
                            .map(Finding::variable)
                            .distinct()
                            .toList());
            json.writeArrayFieldStart("parents");
            for (Set<Integer> own : parents) {
                json.writeArray(own.stream().mapToInt(Integer::intValue).toArray(), 0, own.size());
            }
            json.writeEndArray();
            json.writeEndObject();
        };
    }
}
