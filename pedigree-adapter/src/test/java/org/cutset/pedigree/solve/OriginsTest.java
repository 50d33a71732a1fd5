package org.cutset.pedigree.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutset.LimitExceededException;
import org.cutset.network.Finding;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.LocusBuilder;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Origins;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.solve.Method;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Origins against enumeration: every placing of k copies in the founders' genes, for k = 0, 1, ... */
class OriginsTest {
    private static Pedigree randomPedigree(SplittableRandom random, int size) {
        PedigreeBuilder builder = Pedigree.builder();
        for (int i = 0; i < size; i++) {
            // Males have even numbers.
            boolean hasSire = i >= 3 && random.nextInt(6) > 0;
            boolean hasDam = i >= 3 && random.nextInt(6) > 0;
            builder.add(
                    "I" + i,
                    hasSire ? Parent.of("I" + 2 * random.nextInt((i + 1) / 2)) : Parent.UNKNOWN,
                    hasDam ? Parent.of("I" + (2 * random.nextInt(i / 2) + 1)) : Parent.UNKNOWN,
                    i % 2 == 0 ? Sex.MALE : Sex.FEMALE);
        }
        return builder.build();
    }

    /** Data from a true placing of a few copies, so that they are possible. */
    private static PedigreeSpec randomSpec(long seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        Pedigree pedigree = randomPedigree(random, size);
        LocusBuilder locus =
                Locus.builder().allele("A", 0.9).allele("a", 0.1).recessive("a").errorRate(seed % 5 == 0 ? 0.05 : 0);
        Locus built = (seed % 3 == 0 ? locus.onX() : locus).build();
        int[][] genes = new int[size][2];
        List<Observation> observations = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            boolean isHaploid = built.isOnX() && i % 2 == 0;
            genes[i][1] = gamete(pedigree.damOf(i), genes, random);
            genes[i][0] = isHaploid ? genes[i][1] : gamete(pedigree.sireOf(i), genes, random);
            int copies = genes[i][0] + genes[i][1];
            if (i >= size / 2 && random.nextBoolean()) {
                observations.add(new Observation.Genotype(
                        "I" + i, built.genotypes(pedigree.sex(i)).get(isHaploid ? copies / 2 : copies)));
            } else if (i >= size / 2 || random.nextInt(4) == 0) {
                observations.add(new Observation.Phenotype("I" + i, copies == 2 ? "affected" : "unaffected"));
            }
        }
        return new PedigreeSpec(pedigree, built, observations, List.of());
    }

    private static int gamete(int parent, int[][] genes, SplittableRandom random) {
        return parent < 0 ? (random.nextInt(4) == 0 ? 1 : 0) : genes[parent][random.nextInt(2)];
    }

    /** Sums over all founder genes and meioses, by the number of copies. It shares only the likelihoods of findings. */
    private static final class Enumeration {
        private final PedigreeSpec spec;
        private final List<Finding> findings;
        private final int[][] genes;
        private final TreeMap<Integer, Map<String, Double>> weights = new TreeMap<>();

        Enumeration(PedigreeSpec spec) {
            this.spec = spec;
            findings = spec.evidence().findings();
            genes = new int[spec.pedigree().size()][2];
            descend(0, 1, new ArrayList<>());
        }

        private void descend(int gene, double weight, List<String> sources) {
            int i = gene / 2;
            if (weight == 0 || (!weights.isEmpty() && sources.size() > weights.firstKey())) {
                return;
            }
            if (i == genes.length) {
                Map<String, Double> own = weights.computeIfAbsent(sources.size(), size -> new HashMap<>());
                Stream.concat(Stream.of(""), sources.stream().distinct())
                        .forEach(name -> own.merge(name, weight, Double::sum));
                return;
            }
            Pedigree pedigree = spec.pedigree();
            boolean isPaternal = gene % 2 == 1;
            int parent = isPaternal ? pedigree.sireOf(i) : pedigree.damOf(i);
            boolean isAbsent = isPaternal && spec.locus().isOnX() && i % 2 == 0;
            for (int choice = 0; choice < (isAbsent ? 1 : 2); choice++) {
                genes[i][gene % 2] = isAbsent ? genes[i][0] : parent < 0 ? choice : genes[parent][choice];
                List<String> more = new ArrayList<>(sources);
                if (parent < 0 && choice == 1) {
                    more.add(founder(i, isPaternal));
                }
                descend(gene + 1, weight * (isPaternal ? likelihood(i, isAbsent) : 1), more);
            }
        }

        private String founder(int i, boolean isPaternal) {
            boolean isFounder = spec.pedigree().sireOf(i) < 0 && spec.pedigree().damOf(i) < 0;
            return (isFounder ? "" : isPaternal ? "sire of " : "dam of ") + "I" + i;
        }

        private double likelihood(int i, boolean isHaploid) {
            String genotype = spec.locus()
                    .genotypes(spec.pedigree().sex(i))
                    .get(isHaploid ? genes[i][0] : genes[i][0] + genes[i][1]);
            return findings.stream()
                    .filter(finding -> finding.variable().equals("I" + i))
                    .mapToDouble(
                            finding -> ((Finding.Likelihood) finding).byState().getOrDefault(genotype, 0.0))
                    .reduce(1, (a, b) -> a * b);
        }

        Map<String, Double> chances() {
            Map<String, Double> fewest = new HashMap<>(weights.firstEntry().getValue());
            double total = fewest.remove("");
            fewest.replaceAll((name, weight) -> weight / total);
            return fewest;
        }
    }

    private static Map<String, Double> chances(Origins origins) {
        return origins.sources().stream().collect(Collectors.toMap(Origins.Source::name, Origins.Source::chance));
    }

    private static void assertAgree(Map<String, Double> expected, Origins found) {
        assertEquals(expected.keySet(), chances(found).keySet());
        for (Origins.Source source : found.sources()) {
            assertEquals(
                    expected.get(source.name()), source.chance(), 1e-9 + 4.5 * source.standardError(), source.name());
        }
    }

    @Test
    void bothWaysAgreeWithEnumeration() {
        Set<Integer> counts = new TreeSet<>();
        for (long seed = 1; seed <= 150; seed++) {
            PedigreeSpec spec = randomSpec(seed, 8);
            Enumeration all = new Enumeration(spec);
            counts.add(all.weights.firstKey());
            for (Method method : List.of(Method.AUTO, Method.ESIP)) {
                Origins found = PedigreeSolver.of(spec)
                        .method(method)
                        .draws(40)
                        .threads(1)
                        .origins();
                assertEquals(all.weights.firstKey(), found.introductions(), "seed " + seed);
                assertAgree(all.chances(), found);
                assertEquals(method == Method.ESIP, found.diagnostics().isPresent());
            }
        }
        assertTrue(counts.containsAll(List.of(0, 1, 2, 3)), counts.toString());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    @Tag("slow")
    void aSamplerWeighsTheFoundersOfALoopedPedigree(long seed) {
        PedigreeSpec spec = randomSpec(seed, 40);
        Origins sampled = PedigreeSolver.of(spec)
                .method(Method.BLOCKS)
                .cutset(2)
                .precision(0.01)
                .origins();
        Origins exact = PedigreeSolver.of(spec).origins();
        assertTrue(sampled.diagnostics().orElseThrow().converged()
                && exact.diagnostics().isEmpty());
        assertEquals(exact.introductions(), sampled.introductions());
        assertAgree(chances(exact), sampled);
    }

    @Test
    void onXAClearDaughterClosesTheLineThroughHerSire() {
        PedigreeBuilder builder = Pedigree.builder();
        Map.of("Clear", "Dam1", "One", "Dam2", "Two", "Dam3")
                .forEach((id, dam) -> builder.add(id, Parent.of("Sire"), Parent.of(dam), Sex.FEMALE));
        PedigreeSpec spec = new PedigreeSpec(
                builder.build(),
                Locus.builder()
                        .allele("A", 0.9)
                        .allele("a", 0.1)
                        .onX()
                        .recessive("a")
                        .build(),
                List.of(
                        new Observation.Genotype("Clear", "A/A"),
                        new Observation.Genotype("One", "A/a"),
                        new Observation.Genotype("Two", "A/a")),
                List.of());
        Origins found = PedigreeSolver.of(spec).method(Method.ESIP).origins();
        assertAgree(Map.of("Dam2", 1.0, "Dam3", 1.0), found);
        // Of the 21 pairs among seven genes, four put one copy in each of those dams.
        assertEquals(Math.log(4.0 / 21 / 4), found.logLikelihood(), 1e-9);
    }

    @Test
    void typingErrorsWinOverAnIntroductionHoweverManyTheyAre() {
        PedigreeBuilder builder = Pedigree.builder();
        List<Observation> tests = new ArrayList<>();
        for (int pup = 0; pup < 100; pup++) {
            builder.add("Pup" + pup, "Rex", "Bella");
            tests.add(new Observation.Genotype("Pup" + pup, "A/a"));
        }
        PedigreeSpec spec =
                new PedigreeSpec(builder.build(), Locus.recessive(0.1).withErrorRate(0.01), tests, List.of());
        assertEquals(0, PedigreeSolver.of(spec).origins().introductions());
    }

    @Test
    void groupsCountByTheRatioOfTheirFrequencies() {
        Pedigree pedigree = Pedigree.builder()
                .add("Sire", new Parent.Unknown("Hill"), new Parent.Unknown("Hill"), Sex.MALE)
                .add("Pup", Parent.of("Sire"), Parent.UNKNOWN, Sex.MALE)
                .build();
        Locus locus = Locus.recessive(0.1).withGroup("Hill", Map.of("A", 0.7, "a", 0.3));
        PedigreeSpec spec =
                new PedigreeSpec(pedigree, locus, List.of(new Observation.Genotype("Pup", "A/a")), List.of());
        for (Method method : List.of(Method.AUTO, Method.ESIP)) {
            Origins found = PedigreeSolver.of(spec).method(method).origins();
            assertAgree(Map.of("Sire", 0.75, "dam of Pup", 0.25), found);
            // Whichever parent has the one copy passes it on with the chance of a half.
            assertEquals(Math.log(0.5), found.logLikelihood(), 1e-9);
        }
    }

    /** No one's own group shows an O, but an A mother of a B child must have passed one on. */
    @Test
    void aCopyThatOnlyOtherAllelesDemandIsFoundExactlyOrRefused() {
        Locus blood = Locus.builder()
                .allele("A", 0.3)
                .allele("B", 0.1)
                .allele("O", 0.6)
                .penetrance("A", Map.of("A/A", 1.0, "A/O", 1.0))
                .penetrance("B", Map.of("B/B", 1.0, "B/O", 1.0))
                .build();
        PedigreeSpec spec = new PedigreeSpec(
                Pedigree.builder().add("Child", "Father", "Mother").build(),
                blood,
                List.of(new Observation.Phenotype("Mother", "A"), new Observation.Phenotype("Child", "B")),
                List.of());
        Origins found = PedigreeSolver.of(spec).origins();
        assertEquals(1, found.introductions());
        assertAgree(Map.of("Mother", 1.0), found);
        assertThrows(LimitExceededException.class, PedigreeSolver.of(spec).method(Method.ESIP)::origins);
    }
}
