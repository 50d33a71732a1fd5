package org.cutset.jobs.page;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Network;
import org.cutset.network.Variable;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.spi.inheritance.LiabilityClasses;
import org.cutset.spi.text.Json;

/** Writes the model that a page draws. */
public final class PageModel {
    private PageModel() {}

    public static Json.Fields pedigree(Pedigree pedigree, List<Observation> observations) {
        return json -> {
            json.writeObjectFieldStart("pedigree");
            Json.writeStrings(json, "ids", pedigree.ids());
            json.writeStringField(
                    "sexes",
                    IntStream.range(0, pedigree.size())
                            .mapToObj(i -> letter(pedigree.sex(i)))
                            .collect(Collectors.joining()));
            json.writeFieldName("sires");
            json.writeArray(
                    IntStream.range(0, pedigree.size()).map(pedigree::sireOf).toArray(), 0, pedigree.size());
            json.writeFieldName("dams");
            json.writeArray(
                    IntStream.range(0, pedigree.size()).map(pedigree::damOf).toArray(), 0, pedigree.size());
            json.writeArrayFieldStart("twins");
            for (List<String> twins : pedigree.identicalTwins()) {
                json.writeArray(twins.stream().mapToInt(pedigree::indexOf).toArray(), 0, twins.size());
            }
            json.writeEndArray();
            writeObservations(json, pedigree, observations);
            json.writeEndObject();
        };
    }

    /**
     * A pedigree with its locus and its planned matings.
     *
     * @param evidence all the findings, of which those that are no observation of the spec's are listed too
     */
    public static Json.Fields pedigree(PedigreeSpec spec, Evidence evidence) {
        return json -> {
            Pedigree pedigree = spec.pedigree();
            Locus faultless = spec.locus().withErrorRate(0);
            pedigree(
                            pedigree,
                            spec.observations().stream()
                                    .flatMap(seen -> named(seen, pedigree, faultless).stream())
                                    .toList())
                    .writeTo(json);
            writeLocus(json, LiabilityClasses.pooled(spec.locus()));
            Json.writeRows(
                    json,
                    "matings",
                    spec.matings(),
                    List.of("name", "sire", "dam", "sex"),
                    mating -> List.of(
                            mating.name(),
                            pedigree.indexOf(mating.sire()),
                            pedigree.indexOf(mating.dam()),
                            letter(mating.sex())));
            Set<Finding> observed = new HashSet<>(spec.evidence().findings());
            json.writeFieldName("findings");
            writeFindings(
                    json,
                    new Evidence(evidence.findings().stream()
                            .filter(finding -> !observed.contains(finding))
                            .toList()));
        };
    }

    /** The findings of each case, beyond those that all cases share. */
    public static Json.Fields cases(List<Evidence> cases) {
        return json -> {
            json.writeArrayFieldStart("caseFindings");
            for (Evidence evidence : cases) {
                writeFindings(json, evidence);
            }
            json.writeEndArray();
        };
    }

    /** Writes a list with each finding's variable, and its state, its set of states or its likelihoods. */
    public static void writeFindings(JsonGenerator json, Evidence evidence) throws IOException {
        json.writeStartArray();
        for (Finding finding : evidence.findings()) {
            json.writeStartObject();
            json.writeStringField("variable", finding.variable());
            if (finding instanceof Finding.State seen) {
                json.writeStringField("state", seen.state());
            } else if (finding instanceof Finding.OneOf set) {
                Json.writeStrings(json, "states", set.states());
            } else {
                Json.writeNumbers(json, "likelihoods", new TreeMap<>(((Finding.Likelihood) finding).byState()));
            }
            json.writeEndObject();
        }
        json.writeEndArray();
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
            json.writeArrayFieldStart("parents");
            for (Set<Integer> own : parents) {
                json.writeArray(own.stream().mapToInt(Integer::intValue).toArray(), 0, own.size());
            }
            json.writeEndArray();
            json.writeArrayFieldStart("states");
            for (Variable variable : network.variables()) {
                json.writeArray(variable.states().toArray(String[]::new), 0, variable.size());
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeFieldName("findings");
            writeFindings(json, evidence);
        };
    }

    /** A call under the name of its genotype, if it means only one; nothing for a spelling of "not typed". */
    private static Optional<Observation> named(Observation seen, Pedigree pedigree, Locus faultless) {
        if (!(seen instanceof Observation.Genotype)) {
            return Optional.of(seen);
        }
        Sex sex = pedigree.sex(pedigree.indexOf(seen.id()));
        return faultless
                .genotypeLikelihoods(seen.value(), sex)
                .map(meant -> meant.size() == 1
                        ? new Observation.Genotype(
                                seen.id(), meant.keySet().iterator().next())
                        : seen);
    }

    private static void writeObservations(JsonGenerator json, Pedigree pedigree, List<Observation> observations)
            throws IOException {
        json.writeArrayFieldStart("observations");
        for (Observation seen : observations) {
            json.writeStartObject();
            json.writeNumberField("individual", pedigree.indexOf(seen.id()));
            json.writeStringField(
                    seen instanceof Observation.Genotype
                            ? "genotype"
                            : seen instanceof Observation.Measurement ? "measurement" : "phenotype",
                    seen.value());
            if (seen instanceof Observation.PhenotypeInClass phenotype) {
                json.writeStringField("liabilityClass", phenotype.liabilityClass());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void writeLocus(JsonGenerator json, Locus locus) throws IOException {
        json.writeObjectFieldStart("locus");
        Json.writeStrings(json, "alleles", locus.alleles());
        json.writeBooleanField("onX", locus.isOnX());
        Json.writeStrings(
                json,
                "genotypes",
                Stream.of(Sex.FEMALE, Sex.MALE)
                        .flatMap(sex -> locus.genotypes(sex).stream())
                        .distinct()
                        .toList());
        json.writeObjectFieldStart("penetrance");
        for (String phenotype : locus.phenotypes()) {
            Map<String, Double> chances = new TreeMap<>(locus.phenotypeLikelihoods(phenotype, Sex.FEMALE));
            chances.putAll(locus.phenotypeLikelihoods(phenotype, Sex.MALE));
            Json.writeNumbers(json, phenotype, chances);
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private static String letter(Sex sex) {
        return sex.name().substring(0, 1);
    }
}
