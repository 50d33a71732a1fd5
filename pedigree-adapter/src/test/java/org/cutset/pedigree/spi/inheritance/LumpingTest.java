package org.cutset.pedigree.spi.inheritance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.solve.PedigreeSolver;
import org.cutset.solve.Method;
import org.junit.jupiter.api.Test;

class LumpingTest {
    private static final int ALLELES = 8;

    private static double logLikelihood(PedigreeSpec spec) {
        return PedigreeSolver.of(spec)
                .method(Method.EXACT)
                .solve()
                .logLikelihood()
                .value();
    }

    private static Map<String, Double> frequencies(Random random) {
        double[] weights = random.doubles(ALLELES, 0.1, 1).toArray();
        double sum = Arrays.stream(weights).sum();
        Map<String, Double> frequencies = new LinkedHashMap<>();
        IntStream.range(0, ALLELES).forEach(a -> frequencies.put("x" + a, weights[a] / sum));
        return frequencies;
    }

    /** Half sibs have a child, and the calls, half ones among them, show at most four alleles. */
    private static PedigreeSpec family(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        Pedigree pedigree = Pedigree.builder()
                .add("sire", Parent.UNKNOWN, Parent.UNKNOWN, Sex.MALE)
                .add("dam", Parent.UNKNOWN, Parent.UNKNOWN, Sex.FEMALE)
                .add("son", Parent.of("sire"), Parent.of("dam"), Sex.MALE)
                .add("daughter", Parent.of("sire"), new Parent.Unknown("island"), Sex.FEMALE)
                .add("child", Parent.of("son"), Parent.of("daughter"), Sex.FEMALE)
                .build();
        Locus locus = Locus.of(frequencies(random))
                .withGroup("island", frequencies(random))
                .withErrorRate(seed % 3 == 0 ? 0 : 0.2 * random.nextDouble())
                .withMutationRate(0.3 * random.nextDouble(), 0.1 * random.nextDouble());
        boolean onX = seed % 2 == 0;
        List<Observation> calls = new ArrayList<>();
        for (String id : pedigree.ids()) {
            boolean haploid = onX && pedigree.sex(pedigree.indexOf(id)) == Sex.MALE;
            String second = random.nextInt(3) == 0 ? "/?" : "/x" + 2 * random.nextInt(4);
            if (id.equals("child") || random.nextBoolean()) {
                calls.add(new Observation.Genotype(id, "x" + 2 * random.nextInt(4) + (haploid ? "" : second)));
            }
        }
        return new PedigreeSpec(pedigree, onX ? locus.onX() : locus, calls, List.of());
    }

    @Test
    void theLikelihoodStaysAsItWasUnderMutationErrorsHalfCallsGroupsAndX() {
        for (int seed = 0; seed < 36; seed++) {
            PedigreeSpec whole = family(seed);
            PedigreeSpec lumped = Lumping.of(whole);
            assertTrue(lumped.locus().alleles().size() <= 5);
            assertEquals(logLikelihood(whole), logLikelihood(lumped), 1e-10, "seed " + seed);
        }
    }

    @Test
    void aLumpCanJoinALargerLump() {
        PedigreeSpec whole = family(1);
        PedigreeSpec fewer = new PedigreeSpec(
                whole.pedigree(), whole.locus(), List.of(new Observation.Genotype("child", "x0/?")), List.of());
        PedigreeSpec twice = Lumping.of(fewer.withLocus(Lumping.keeping(Set.of("x0", "x1", "x2"), whole.locus())));
        assertEquals(2, twice.locus().alleles().size());
        assertEquals(logLikelihood(fewer), logLikelihood(twice), 1e-10);
    }

    @Test
    void phenotypesKeepEveryAllele() {
        PedigreeSpec whole = family(1);
        PedigreeSpec ill = new PedigreeSpec(
                whole.pedigree(),
                whole.locus().withPenetrance("ill", Map.of("x1/x1", 1.0)),
                List.of(new Observation.Phenotype("child", "ill")),
                List.of());
        assertEquals(ALLELES, Lumping.of(ill).locus().alleles().size());
    }
}
