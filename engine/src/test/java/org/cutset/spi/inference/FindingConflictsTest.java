package org.cutset.spi.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cutset.Enumeration;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.cutset.spi.inference.FindingConflicts.Conflict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forests in which each variable is a copy of its parent, so that a tree's findings must all agree. */
class FindingConflictsTest {
    /** A root has the parent -1, and is "y" with this chance. */
    private static Network copies(int count, IntUnaryOperator parentOf, double chance) {
        NetworkBuilder builder = Network.builder();
        for (int v = 0; v < count; v++) {
            builder.variable("v" + v, "y", "n");
            int parent = parentOf.applyAsInt(v);
            if (parent < 0) {
                builder.table("v" + v, List.of(), chance, 1 - chance);
            } else {
                builder.table("v" + v, List.of("v" + parent), 1, 0, 0, 1);
            }
        }
        return builder.build();
    }

    /** A letter for each variable, which is a dot if it is not observed. */
    private static Evidence seen(String states) {
        return Evidence.of(IntStream.range(0, states.length())
                .filter(v -> states.charAt(v) != '.')
                .mapToObj(v -> new Finding.State("v" + v, states.substring(v, v + 1)))
                .toArray(Finding[]::new));
    }

    private static List<Conflict> conflicts(String states, IntUnaryOperator parentOf, double chance) {
        return FindingConflicts.conflicts(new Model(copies(states.length(), parentOf, chance), seen(states)));
    }

    @Test
    void eachConflictIsListedWithOnlyTheFindingsThatItNeeds() {
        List<Conflict> found = conflicts("y.n" + "yyy" + "yyn", v -> v % 3 == 0 ? -1 : v - 1, 0.5);
        assertEquals(
                List.of(List.of(0, 2), List.of(7, 8)),
                found.stream().map(Conflict::variables).toList());
    }

    @Test
    void theEndsOfALongChainConflict() {
        List<Conflict> found = conflicts("y" + ".".repeat(298) + "n", v -> v - 1, 0.5);
        assertEquals(List.of(0, 299), found.get(0).variables());
    }

    /** Either finding alone may be wrong, so the odds between them are those of the root's prior. */
    @ParameterizedTest
    @CsvSource({"0.68,0", "0.65,0 1", "0.35,1 0", "0.32,1"})
    void suspectsAreThoseAtLeastHalfAsLikelyToBeWrongAsTheFirst(double chance, String suspects) {
        assertEquals(
                Arrays.stream(suspects.split(" ")).map(Integer::valueOf).toList(),
                conflicts("ny", v -> v - 1, chance).get(0).suspects());
    }

    @Test
    void aWrongHubIsOneConflictWithAllItsOpponents() {
        List<Conflict> found = conflicts("n" + "y".repeat(40), v -> v == 0 ? -1 : 0, 0.5);
        assertEquals(List.of(new Conflict(IntStream.range(0, 41).boxed().toList(), List.of(0))), found);
    }

    @Test
    void aWrongNeighbourOfAHubIsTheOnlySuspect() {
        List<Conflict> found = conflicts("y".repeat(40) + "n", v -> v == 0 ? -1 : 0, 0.5);
        assertEquals(List.of(new Conflict(List.of(0, 40), List.of(40))), found);
    }

    /** Without loops, dropping states proves every conflict. */
    @Property(tries = 60, seed = "3")
    void thereIsAConflictJustWhenEnumerationFindsNoConfiguration(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] parents = IntStream.range(0, 9).map(v -> random.nextInt(-1, v)).toArray();
        StringBuilder states = new StringBuilder();
        random.ints(9, 0, 5).forEach(letter -> states.append("yn...".charAt(letter)));
        Network network = copies(9, v -> parents[v], 0.5);
        Evidence evidence = seen(states.toString());
        List<Conflict> found = FindingConflicts.conflicts(new Model(network, evidence));
        assertEquals(new Enumeration(network, evidence).total() > 0, found.isEmpty());
        for (Conflict conflict : found) {
            Evidence own = new Evidence(evidence.findings().stream()
                    .filter(finding -> conflict.variables().contains(network.indexOf(finding.variable())))
                    .toList());
            assertEquals(0, new Enumeration(network, own).total());
            assertTrue(!conflict.suspects().isEmpty() && conflict.variables().containsAll(conflict.suspects()));
        }
    }
}
