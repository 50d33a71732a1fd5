package org.cutset.pedigree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InconsistenciesTest {
    private static final Locus MARKER = Locus.of(new TreeMap<>(Map.of("1", 0.5, "2", 0.3, "3", 0.2)));

    /** Two sibships whose mothers are sisters, without a loop. */
    private static final Pedigree COUSINS = Pedigree.builder()
            .add("gs", null, null)
            .add("gd", null, null)
            .add("m", "gs", "gd")
            .add("aunt", "gs", "gd")
            .add("f", null, null)
            .add("a", "f", "m")
            .add("b", "f", "m")
            .add("c", "f", "m")
            .add("cousin", null, "aunt")
            .build();

    private static List<Problem> find(Locus locus, String calls) {
        List<Observation> observations = Arrays.stream(calls.split(" "))
                .<Observation>map(call -> new Observation.Genotype(call.split("=")[0], call.split("=")[1]))
                .toList();
        return Inconsistencies.find(new PedigreeSpec(COUSINS, locus, observations, List.of()));
    }

    private static boolean isPossible(Map<String, String> calls) {
        return canComplete(calls, new String[COUSINS.size()], 0);
    }

    /** Tries each genotype that the parents can give, for this individual and then for those after it. */
    private static boolean canComplete(Map<String, String> calls, String[] genotypes, int i) {
        if (i == genotypes.length) {
            return true;
        }
        String paternal = COUSINS.sireOf(i) < 0 ? "123" : genotypes[COUSINS.sireOf(i)];
        String maternal = COUSINS.damOf(i) < 0 ? "123" : genotypes[COUSINS.damOf(i)];
        String call = calls.get(COUSINS.ids().get(i));
        for (String genotype : call == null ? MARKER.genotypes(Sex.FEMALE) : List.of(call)) {
            genotypes[i] = genotype;
            String a = genotype.substring(0, 1);
            String b = genotype.substring(2);
            boolean inherited =
                    (paternal.contains(a) && maternal.contains(b)) || (paternal.contains(b) && maternal.contains(a));
            if (inherited && canComplete(calls, genotypes, i + 1)) {
                return true;
            }
        }
        return false;
    }

    @Property(seed = "1", tries = 300)
    void withoutLoopsExactlyTheImpossibleDataAreReported(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Map<String, String> calls = new TreeMap<>();
        while (calls.size() < 5) {
            calls.put(
                    COUSINS.ids().get(random.nextInt(COUSINS.size())),
                    MARKER.genotypes(Sex.FEMALE).get(random.nextInt(6)));
        }
        List<Problem> found =
                find(MARKER, calls.entrySet().stream().map(Object::toString).collect(Collectors.joining(" ")));
        assertEquals(isPossible(calls), found.isEmpty(), calls::toString);
        Map<String, String> rest = new HashMap<>(calls);
        for (Problem problem : found) {
            Map<String, String> named = new HashMap<>(calls);
            named.keySet().retainAll(problem.individuals());
            assertFalse(isPossible(named), problem::toString);
            rest.keySet().removeAll(problem.individuals());
        }
        assertTrue(isPossible(rest), calls::toString);
    }

    @Test
    void theOddChildIsTheSuspect() {
        List<Problem> found = find(MARKER, "f=1/1 m=1/1 a=1/1 b=2/2 c=1/1");
        assertEquals(
                List.of("b"),
                found.stream().map(problem -> problem.individuals().get(0)).toList());
    }

    @Test
    void aParentAtOddsWithAllHisChildrenIsTheSuspect() {
        List<Problem> found = find(MARKER, "a=1/1 b=1/1 c=1/1 m=1/1 f=2/2");
        assertEquals(
                Set.of("f"),
                found.stream().map(problem -> problem.individuals().get(0)).collect(Collectors.toSet()));
    }

    @Test
    void separateSlipsAreAllReported() {
        List<Problem> found = find(MARKER, "f=1/1 a=2/2 aunt=3/3 cousin=1/1");
        assertEquals(
                Set.of(Set.of("f", "a"), Set.of("aunt", "cousin")),
                found.stream().map(problem -> Set.copyOf(problem.individuals())).collect(Collectors.toSet()));
    }

    @Test
    void anErrorRateMakesThemWarnings() {
        assertTrue(find(MARKER, "f=1/1 a=2/2").get(0).fatal());
        assertFalse(find(MARKER.withErrorRate(0.01), "f=1/1 a=2/2").get(0).fatal());
    }

    /** A sire of 10,000, of whom those with these numbers have none of his alleles. */
    private static List<Problem> besideOneSire(boolean hasOneDam, IntPredicate contradicts) {
        PedigreeBuilder builder = Pedigree.builder();
        List<Observation> calls = new ArrayList<>(List.of(new Observation.Genotype("S", "1/1")));
        for (int i = 0; i < 10_000; i++) {
            builder.add("c" + i, "S", hasOneDam ? "d" : "d" + i);
            calls.add(new Observation.Genotype("c" + i, contradicts.test(i) ? "2/2" : "1/2"));
        }
        return Inconsistencies.find(new PedigreeSpec(builder.build(), MARKER, calls, List.of()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMistypedSireOfThousandsIsOneProblemThatNamesHim(boolean hasOneDam) {
        List<Problem> found = besideOneSire(hasOneDam, i -> i % 2 == 1);
        assertEquals(1, found.size());
        assertTrue(found.get(0).message().endsWith("most likely wrong: S"), found.get(0)::message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void eachOddOneAmongThousandsIsStillNamed(boolean hasOneDam) {
        List<Problem> found = besideOneSire(hasOneDam, i -> i % 4000 == 77);
        assertEquals(
                Set.of("S", "c77", "c4077", "c8077"), Set.copyOf(found.get(0).individuals()));
    }
}
