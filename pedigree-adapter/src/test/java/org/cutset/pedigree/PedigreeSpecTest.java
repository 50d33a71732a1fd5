package org.cutset.pedigree;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.exact.JunctionTree;
import org.cutset.exact.Posterior;
import org.cutset.network.Evidence;
import org.cutset.network.Marginal;
import org.cutset.network.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PedigreeSpecTest {
    static Posterior solve(Model model) {
        return JunctionTree.compiler(model.network())
                .given(model.evidence())
                .compile()
                .infer(Evidence.none());
    }

    private static Pedigree randomPedigree(SplittableRandom random, int size, boolean onX) {
        PedigreeBuilder builder = Pedigree.builder();
        for (int i = 0; i < size; i++) {
            int sire = random.nextInt(-1, Math.max(0, i));
            int dam = random.nextInt(-1, Math.max(0, i));
            builder.add(
                    "i" + i,
                    sire < 0 || (onX && sire % 2 == 1) ? Parent.UNKNOWN : Parent.of("i" + sire),
                    dam < 0 || (onX && dam % 2 == 0) ? Parent.UNKNOWN : Parent.of("i" + dam),
                    i % 2 == 0 ? Sex.MALE : Sex.FEMALE);
        }
        return builder.build();
    }

    /** Covers loops, selfing, unknown parents, X, typing error, half calls and, with five alleles, gametes. */
    @Property(tries = 120, seed = "1")
    void posteriorsMatchGeneDropping(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> alleles =
                List.of("A", "B", "C", "D", "E").subList(0, List.of(2, 3, 5).get(random.nextInt(3)));
        boolean onX = random.nextInt(3) == 0;
        double error = random.nextBoolean() ? 0 : 0.05;
        Pedigree pedigree = randomPedigree(random, alleles.size() == 5 ? 3 : 7 - alleles.size() + 1, onX);
        double[] frequencies = IntStream.range(0, alleles.size())
                .mapToDouble(a -> (a + 1) * 2.0 / alleles.size() / (alleles.size() + 1))
                .toArray();
        Map<String, Double> named = new TreeMap<>();
        alleles.forEach(allele -> named.put(allele, frequencies[alleles.indexOf(allele)]));
        Locus locus = (onX ? Locus.of(named).onX() : Locus.of(named)).withErrorRate(error);
        Map<Integer, String> calls = new HashMap<>();
        random.ints(3, 0, pedigree.size()).forEach(i -> {
            List<String> genotypes = locus.genotypes(pedigree.sex(i));
            calls.put(i, random.nextInt(3) == 0 ? "B/?" : genotypes.get(random.nextInt(genotypes.size())));
        });
        GeneDropping truth = new GeneDropping(pedigree, alleles, frequencies, onX, (i, genotype) -> {
            List<String> all = locus.genotypes(pedigree.sex(i));
            return !calls.containsKey(i)
                    ? 1
                    : all.stream()
                            .filter(recorded ->
                                    calls.get(i).equals("B/?") ? recorded.contains("B") : recorded.equals(calls.get(i)))
                            .mapToDouble(recorded -> recorded.equals(genotype) ? 1 - error : error / (all.size() - 1))
                            .sum();
        });
        List<Observation> typed = calls.entrySet().stream()
                .<Observation>map(call -> new Observation.Genotype("i" + call.getKey(), call.getValue()))
                .toList();
        PedigreeSpec spec = new PedigreeSpec(pedigree, locus, typed, List.of());
        assertMatches(truth, spec.toModel());
        assertMatches(truth, spec.toCompactModel());
    }

    private static void assertMatches(GeneDropping truth, Model model) {
        if (truth.total == 0) {
            assertThrows(ImpossibleDataException.class, () -> solve(model));
            return;
        }
        Posterior posterior = solve(model);
        assertEquals(Math.log(truth.total), posterior.logLikelihood(), 1e-10);
        truth.weights.forEach((id, byGenotype) -> byGenotype.forEach((genotype, weight) ->
                assertEquals(weight / truth.total, posterior.marginal(id).probability(genotype), 1e-11)));
    }

    @Test
    void theHealthySibOfAnAffectedChildIsACarrierTwoTimesInThree() {
        Pedigree pedigree = Pedigree.builder()
                .add("ill", "dad", "mum")
                .add("well", "dad", "mum")
                .add("mate", null, null)
                .build();
        List<Observation> seen = Stream.of("dad", "mum", "well", "ill")
                .<Observation>map(id -> new Observation.Phenotype(id, id.equals("ill") ? "affected" : "unaffected"))
                .toList();
        Posterior posterior = solve(
                new PedigreeSpec(pedigree, Locus.recessive(0.1), seen, List.of(new Mating("well", "mate"))).toModel());
        assertEquals(2.0 / 3, posterior.marginal("well").probability("A/a"), 1e-14);
        assertEquals(0.1 / 3, posterior.marginal("well x mate").probability("a/a"), 1e-14);
    }

    @Test
    void aDominantPhenotypeNeedsOneCopy() {
        PedigreeSpec spec = new PedigreeSpec(
                Pedigree.builder().add("x", null, null).build(),
                Locus.dominant(0.1),
                List.of(new Observation.Phenotype("x", "affected")),
                List.of());
        assertEquals(0.18 / 0.19, solve(spec.toModel()).marginal("x").probability("A/a"), 1e-14);
    }

    @Test
    void aFutureOffspringOnXIsADaughterOrASon() {
        Pedigree pedigree = Pedigree.builder()
                .add("m", Parent.UNKNOWN, Parent.UNKNOWN, Sex.MALE)
                .add("f", Parent.UNKNOWN, Parent.UNKNOWN, Sex.FEMALE)
                .build();
        List<Observation> typed = List.of(new Observation.Genotype("m", "A"), new Observation.Genotype("f", "A/a"));
        Marginal child = solve(
                        new PedigreeSpec(pedigree, Locus.recessive(0.1).onX(), typed, List.of(new Mating("m", "f")))
                                .toModel())
                .marginal("m x f");
        assertEquals(List.of("A/A", "A/a", "a/a", "A", "a"), child.variable().states());
        assertArrayEquals(
                new double[] {0.25, 0.25, 0, 0.25, 0.25},
                child.probabilities().stream().mapToDouble(p -> p).toArray(),
                1e-14);
    }

    @Test
    void eachUnknownParentDrawsOnItsOwnGroup() {
        Pedigree pedigree = Pedigree.builder()
                .add("cross", new Parent.Unknown("Jersey"), Parent.UNKNOWN, Sex.UNKNOWN)
                .build();
        Locus locus = Locus.recessive(0.1).withGroup("Jersey", Map.of("A", 0.5, "a", 0.5));
        assertEquals(
                0.05,
                solve(new PedigreeSpec(pedigree, locus, List.of(), List.of()).toModel())
                        .marginal("cross")
                        .probability("a/a"),
                1e-15);
    }

    @Test
    void genotypeEliminationSeesAConflictInASibship() {
        Pedigree pedigree = Pedigree.builder()
                .add("a", "s", "d")
                .add("b", "s", "d")
                .add("c", "s", "d")
                .add("e", "s", "d")
                .build();
        Locus locus = Locus.of(new TreeMap<>(Map.of("1", 0.3, "2", 0.3, "3", 0.4)));
        List<Observation> typed = List.of(
                new Observation.Genotype("a", "1/1"),
                new Observation.Genotype("e", "1/2"),
                new Observation.Genotype("b", "2/2"),
                new Observation.Genotype("c", "3/3"));
        Model model = new PedigreeSpec(pedigree, locus, typed, List.of()).toModel();
        List<String> named = assertThrows(
                        ImpossibleDataException.class,
                        () -> JunctionTree.compiler(model.network())
                                .given(model.evidence())
                                .compile())
                .variables();
        assertEquals(3, named.size());
        assertTrue(named.contains("c"));
    }

    @Test
    void thirtyAllelesAreCheapThroughGametes() {
        Map<String, Double> alleles = new LinkedHashMap<>();
        IntStream.range(100, 130).forEach(a -> alleles.put("" + a, 1.0 / 30));
        Pedigree pedigree =
                Pedigree.builder().add("a", "s", "d").add("b", "s", "d").build();
        Model model = new PedigreeSpec(
                        pedigree, Locus.of(alleles), List.of(new Observation.Genotype("a", "100/101")), List.of())
                .toCompactModel();
        double p = 1.0 / 30;
        assertEquals(
                0.25 + 0.5 * p + 0.25 * 2 * p * p, solve(model).marginal("b").probability("100/101"), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"A/a", "a/A", "A|a", "Aa", "aA", "A a", "A / a"})
    void aGenotypeHasManySpellings(String call) {
        assertEquals(Optional.of(Map.of("A/a", 1.0)), Locus.recessive(0.1).genotypeLikelihoods(call, Sex.FEMALE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "0/0", "./.", "?/?", "0", "00", "--"})
    void soHasNoGenotype(String call) {
        assertEquals(Optional.empty(), Locus.recessive(0.1).genotypeLikelihoods(call, Sex.FEMALE));
    }

    @ParameterizedTest
    @CsvSource({"111,two ways", "1,one allele", "1/2,no genotype", "NA,missing value"})
    void anUnclearGenotypeIsRefused(String call, String reason) {
        Locus locus = Locus.of(Map.of("1", 0.25, "11", 0.25, "N", 0.25, "A", 0.25));
        assertTrue(assertThrows(InvalidInputException.class, () -> locus.genotypeLikelihoods(call, Sex.MALE))
                .getMessage()
                .contains(reason));
    }
}
