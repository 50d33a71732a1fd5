package org.cutset.cli.simulate;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.cutset.InvalidInputException;
import org.cutset.internal.text.Spelling;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.simulation.SimulatedDisease;

/** Makes the files of a design. */
public final class Designs {
    /** The designs' names, for help and errors. */
    public static final String NAMES = "kennel, livestock, disease";

    private Designs() {}

    /** Fills the dataset, and returns the command that analyses its spec. */
    public static String make(String design, Choices choices, Dataset files) {
        if (choices.generations != null && design.equals("kennel")) {
            throw new InvalidInputException(
                    "a kennel's generations overlap and follow from its --size; leave out --generations");
        }
        SplittableRandom random = new SplittableRandom(choices.seed);
        return switch (design) {
            case "kennel" ->
                disease(
                        Populations.kennel(choices.size(3223), random),
                        choices.frequency(0.25),
                        choices.examined(0.35),
                        random,
                        files);
            case "livestock" ->
                disease(
                        Populations.livestock(choices.size(10_000), choices.generations(10), random),
                        choices.frequency(0.1),
                        choices.examined(0.5),
                        random,
                        files);
            case "disease" -> disease(choices.pedigree(), choices.frequency(0.1), choices.examined(0.3), random, files);
            default ->
                throw new InvalidInputException("there is no design '" + design + "'"
                        + Spelling.suggest(design, List.of(NAMES.split(", ", -1))));
        };
    }

    private static String disease(
            Pedigree pedigree, double frequency, double examined, RandomGenerator random, Dataset files) {
        SimulatedDisease disease = SimulatedDisease.drop(pedigree, frequency, examined, random);
        Map<String, String> phenotypes =
                disease.spec().observations().stream().collect(Collectors.toMap(Observation::id, Observation::value));
        String table = files.pedigree(
                pedigree,
                List.of("phenotype"),
                i -> List.of(phenotypes.getOrDefault(pedigree.ids().get(i), "")));
        files.table(
                ".truth.csv",
                List.of("id", "genotype"),
                pedigree.size(),
                i -> List.of(pedigree.ids().get(i), disease.genotypes().get(i)));
        files.spec(json -> {
            json.writeStringField("pedigree", table);
            json.writeObjectFieldStart("locus");
            numbers(json, "alleles", Map.of("A", 1 - frequency, "a", frequency));
            json.writeObjectFieldStart("penetrance");
            numbers(json, "affected", Map.of("a/a", 1.0));
            numbers(json, "unaffected", Map.of("A/A", 1.0, "A/a", 1.0));
            json.writeEndObject();
            json.writeEndObject();
        });
        return "infer";
    }

    /** Writes an object of numbers, in the order of their keys. */
    static void numbers(JsonGenerator json, String key, Map<String, Double> numbers) throws IOException {
        json.writeObjectFieldStart(key);
        for (Map.Entry<String, Double> number : new TreeMap<>(numbers).entrySet()) {
            json.writeNumberField(number.getKey(), number.getValue());
        }
        json.writeEndObject();
    }
}
