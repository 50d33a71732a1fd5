package org.cutset.pedigree.internal.multilocus;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.graph.IntList;

/**
 * The individuals that must be peeled, and the gametes that join them. Individual i is made of the gametes 2i, from its
 * sire, and 2i + 1. Two kinds are left out: the barren, who have no data at or below them, and lone ancestors, who are
 * untyped founders with one offspring that matters, and so say no more than an unknown parent.
 */
final class InformativePedigree {
    /** The parent of a gamete that comes from the population. */
    static final int UNKNOWN = -1;

    /** The parent of a male's paternal X, which does not exist. */
    static final int ABSENT = -2;

    private final int[] recorded;
    private final int[] parents;
    private final BitSet peeled = new BitSet();
    private final IntList loneGametes = new IntList();
    private final int[][] gametes;
    private final int[][] generations;

    InformativePedigree(MarkerWindow window) {
        int[] parentsFirst = window.pedigree().parentsFirst();
        recorded = IntStream.range(0, 2 * window.individuals())
                .map(gamete -> recordedParent(window, gamete))
                .toArray();
        parents = recorded.clone();
        IntStream.range(0, window.individuals())
                .filter(i -> window.typed(i) > 0)
                .forEach(peeled::set);
        for (int k = parentsFirst.length - 1; k >= 0; k--) {
            if (peeled.get(parentsFirst[k])) {
                own(parentsFirst[k]).map(this::parentOf).filter(i -> i >= 0).forEach(peeled::set);
            }
        }
        gametes = gametesByParent();
        for (int i : parentsFirst) {
            if (gametes[i].length == 1 && window.typed(i) == 0 && isFounder(i)) {
                peeled.clear(i);
                parents[gametes[i][0]] = UNKNOWN;
                loneGametes.add(gametes[i][0]);
            }
        }
        generations = byGeneration(parentsFirst);
    }

    private static int recordedParent(MarkerWindow window, int gamete) {
        int individual = gamete / 2;
        if (gamete % 2 == 1) {
            return window.pedigree().damOf().applyAsInt(individual);
        }
        return window.hemizygous().get(individual)
                ? ABSENT
                : window.pedigree().sireOf().applyAsInt(individual);
    }

    private int[][] gametesByParent() {
        int size = parents.length / 2;
        int[] groups = IntStream.range(0, parents.length)
                .map(gamete -> peeled.get(gamete / 2) && parents[gamete] >= 0 ? parents[gamete] : size)
                .toArray();
        return Incidence.group(groups, size + 1);
    }

    /** Large families come first, so that no thread is left with one when the others have ended. */
    private int[][] byGeneration(int[] parentsFirst) {
        int[] depths = new int[parentsFirst.length];
        for (int i : parentsFirst) {
            depths[i] = peeled.get(i) ? 1 + Math.max(depth(depths, 2 * i), depth(depths, 2 * i + 1)) : 0;
        }
        return Arrays.stream(Incidence.group(depths, Arrays.stream(depths).max().orElse(0) + 1))
                .skip(1)
                .map(generation -> Arrays.stream(generation)
                        .boxed()
                        .sorted(Comparator.comparingInt(i -> -gametes[i].length))
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
    }

    private int depth(int[] depths, int gamete) {
        return parents[gamete] < 0 ? 0 : depths[parents[gamete]];
    }

    /** The two gametes of which an individual is made. */
    static IntStream own(int individual) {
        return IntStream.of(2 * individual, 2 * individual + 1);
    }

    /** A peeled individual, {@link #UNKNOWN} or {@link #ABSENT}. */
    int parentOf(int gamete) {
        return parents[gamete];
    }

    /** As {@link #parentOf}, with those that are left out. */
    int recordedParentOf(int gamete) {
        return recorded[gamete];
    }

    boolean isPeeled(int individual) {
        return peeled.get(individual);
    }

    boolean isFounder(int individual) {
        return parents[2 * individual] < 0 && parents[2 * individual + 1] < 0;
    }

    boolean isHemizygous(int individual) {
        return parents[2 * individual] == ABSENT;
    }

    /** The gametes that an individual gave to peeled offspring. */
    int[] gametesOf(int parent) {
        return gametes[parent];
    }

    /** The peeled individuals, the oldest first. None is in the same generation as its parent. */
    int[][] generations() {
        return generations;
    }

    /** The gametes of peeled individuals. */
    IntStream gametes() {
        return peeled.stream().flatMap(InformativePedigree::own);
    }

    /** The gametes of peeled individuals that come from the population. */
    int[] founderGametes() {
        return gametes().filter(gamete -> parents[gamete] == UNKNOWN).toArray();
    }

    /** The one gamete that matters of each lone ancestor, with that of a parent before its offspring's. */
    int[] loneGametes() {
        return loneGametes.toArray();
    }

    /** Takes a gamete as coming from the population, and not from its recorded parent. */
    void detach(int gamete) {
        int parent = parents[gamete];
        gametes[parent] =
                Arrays.stream(gametes[parent]).filter(other -> other != gamete).toArray();
        parents[gamete] = UNKNOWN;
    }
}
