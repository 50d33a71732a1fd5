package org.cutset.benchmarks.fits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.fit.ParameterFitter;
import org.cutset.parameters.Parameter;
import org.cutset.parameters.ParameterSpace;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.simulation.Populations;
import org.cutset.pedigree.simulation.SimulatedDisease;
import org.cutset.pedigree.solve.LocusFitter;
import org.cutset.pedigree.spi.genetics.Biallelic;
import org.cutset.pedigree.spi.genetics.GeneDrop;
import org.cutset.pedigree.spi.genetics.Parentage;
import org.cutset.trait.FiniteLocusModel;
import org.cutset.trait.Records;
import org.cutset.trait.TraitLocus;
import org.cutset.trait.simulation.SimulatedTrait;
import org.cutset.trait.solve.FiniteLocusFitter;

/** Simulates herds, each with the fitter of its unknowns and their true values. */
public final class Herds {
    /** Each design, by its name. */
    public static final Map<String, Function<RandomGenerator, Herd>> DESIGNS = designs();

    private static final String AFFECTED = "affected";
    private static final String UNAFFECTED = "unaffected";
    private static final List<String> GENOTYPES = List.of("A/A", "A/a", "a/a");

    /** One simulated data set. Each call of the supplier gives a fitter with the default choices. */
    public record Herd(Supplier<ParameterFitter> fitter, Map<String, Double> truth) {}

    private Herds() {}

    private static Map<String, Function<RandomGenerator, Herd>> designs() {
        Map<String, Function<RandomGenerator, Herd>> designs = new LinkedHashMap<>();
        designs.put("recessive", Herds::recessive);
        designs.put("penetrance", Herds::penetrance);
        designs.put("errors", Herds::typingErrors);
        designs.put("probands", Herds::probands);
        designs.put("trait", Herds::trait);
        return Collections.unmodifiableMap(designs);
    }

    /** A looped kennel of 300, in which four in five are examined for a recessive disease. */
    private static Herd recessive(RandomGenerator random) {
        PedigreeSpec spec = SimulatedDisease.drop(Populations.kennel(300, random), 0.25, 0.8, random)
                .spec();
        return ofLocus(spec, truth("frequency", 0.25), at -> Locus.recessive(value(at, "frequency")));
    }

    /** The same kennel, in which the disease may not show, and a third are typed. */
    private static Herd penetrance(RandomGenerator random) {
        Pedigree pedigree = Populations.kennel(300, random);
        int[] copies = drop(pedigree, 0.35, random);
        List<Observation> seen = new ArrayList<>();
        for (int i = 0; i < copies.length; i++) {
            seen.add(examined(pedigree.ids().get(i), copies[i] == 2 ? 0.6 : 0, random));
            if (random.nextInt(3) == 0) {
                seen.add(new Observation.Genotype(pedigree.ids().get(i), GENOTYPES.get(copies[i])));
            }
        }
        return ofLocus(
                spec(pedigree, seen, List.of()),
                truth("frequency", 0.35, "penetrance", 0.6),
                at -> locus(value(at, "frequency"), 0, 0, value(at, "penetrance")));
    }

    /** The same kennel, in which four in five are typed, and not always rightly. */
    private static Herd typingErrors(RandomGenerator random) {
        Pedigree pedigree = Populations.kennel(300, random);
        int[] copies = drop(pedigree, 0.3, random);
        List<Observation> seen = new ArrayList<>();
        for (int i = 0; i < copies.length; i++) {
            if (random.nextInt(5) > 0) {
                int shift = random.nextDouble() < 0.08 ? 1 + random.nextInt(2) : 0;
                seen.add(new Observation.Genotype(pedigree.ids().get(i), GENOTYPES.get((copies[i] + shift) % 3)));
            }
        }
        return ofLocus(
                spec(pedigree, seen, List.of()),
                truth("frequency", 0.3, "error rate", 0.08),
                at -> Locus.recessive(value(at, "frequency")).withErrorRate(value(at, "error rate")));
    }

    /** Sixty families of four children, each found because its first child is an affected carrier. */
    private static Herd probands(RandomGenerator random) {
        PedigreeBuilder pedigree = Pedigree.builder();
        List<Observation> seen = new ArrayList<>();
        List<Observation> probands = new ArrayList<>();
        Biallelic law = Biallelic.ofSecond(0.05);
        for (int found = 0; found < 60; ) {
            int[] copies = new int[6];
            Arrays.setAll(
                    copies,
                    i -> i < 2
                            ? law.drop(Biallelic.UNKNOWN, Biallelic.UNKNOWN, random)
                            : law.drop(copies[0], copies[1], random));
            String family = found + "-";
            List<Observation> phenotypes = IntStream.range(0, copies.length)
                    .mapToObj(i -> examined(family + i, copies[i] > 0 ? 0.5 : 0.1, random))
                    .toList();
            if (copies[2] > 0 && phenotypes.get(2).value().equals(AFFECTED)) {
                IntStream.range(2, copies.length)
                        .forEach(i ->
                                pedigree.add(family + i, Parent.of(family + 0), Parent.of(family + 1), Sex.UNKNOWN));
                seen.addAll(phenotypes);
                IntStream.range(2, 5)
                        .forEach(i -> seen.add(new Observation.Genotype(family + i, GENOTYPES.get(copies[i]))));
                probands.addAll(List.of(phenotypes.get(2), seen.get(seen.size() - 3)));
                found++;
            }
        }
        return ofLocus(
                spec(pedigree.build(), seen, probands),
                truth("risk of others", 0.1, "risk of carriers", 0.5),
                at -> locus(
                        0.05,
                        value(at, "risk of others"),
                        value(at, "risk of carriers"),
                        value(at, "risk of carriers")));
    }

    /** A kennel of 200 with a record each, of which one locus explains two thirds of the variance. */
    private static Herd trait(RandomGenerator random) {
        Pedigree pedigree = Populations.kennel(200, random);
        Records records = Records.of(
                "y",
                pedigree.ids(),
                SimulatedTrait.drop(pedigree, List.of(new TraitLocus(0.4, 2, 0)), 0, 1, random)
                        .phenotypes());
        ParameterSpace space = ParameterSpace.of(
                Parameter.real("mean", 0.5, 1),
                Parameter.positive("residual variance", 2),
                Parameter.probability("frequency", 0.5),
                Parameter.nonNegative("a", 1));
        return new Herd(
                () -> FiniteLocusFitter.of(
                        space,
                        at -> new FiniteLocusModel(
                                pedigree,
                                records,
                                value(at, "mean"),
                                value(at, "residual variance"),
                                List.of(new TraitLocus(value(at, "frequency"), value(at, "a"), 0)),
                                List.of())),
                space.named(0, 1, 0.4, 2));
    }

    private static Herd ofLocus(
            PedigreeSpec spec, Map<String, Double> truth, Function<Map<String, Double>, Locus> locus) {
        ParameterSpace space = ParameterSpace.of(truth.keySet().stream()
                .map(name -> Parameter.probability(name, 0.2))
                .toArray(Parameter[]::new));
        return new Herd(() -> LocusFitter.of(spec, space, locus), truth);
    }

    private static Locus locus(double frequency, double... risks) {
        Map<String, Double> ill = new HashMap<>();
        Map<String, Double> well = new HashMap<>();
        for (int copies = 0; copies < risks.length; copies++) {
            ill.put(GENOTYPES.get(copies), risks[copies]);
            well.put(GENOTYPES.get(copies), 1 - risks[copies]);
        }
        return Locus.recessive(frequency).withPenetrance(AFFECTED, ill).withPenetrance(UNAFFECTED, well);
    }

    private static PedigreeSpec spec(Pedigree pedigree, List<Observation> seen, List<Observation> probands) {
        return new PedigreeSpec(pedigree, Locus.recessive(0.5), seen, List.of(), probands);
    }

    private static int[] drop(Pedigree pedigree, double frequency, RandomGenerator random) {
        return GeneDrop.copies(
                new Parentage(pedigree.parentsFirst(), pedigree::sireOf, pedigree::damOf),
                pedigree::identicalTo,
                frequency,
                random);
    }

    private static Observation examined(String id, double risk, RandomGenerator random) {
        return new Observation.Phenotype(id, random.nextDouble() < risk ? AFFECTED : UNAFFECTED);
    }

    private static Map<String, Double> truth(String name, double value) {
        return Map.of(name, value);
    }

    private static Map<String, Double> truth(String first, double one, String second, double other) {
        return new TreeMap<>(Map.of(first, one, second, other));
    }

    private static double value(Map<String, Double> values, String name) {
        return Objects.requireNonNull(values.get(name));
    }
}
