package org.cutset.pedigree.spi.genetics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Who descends from whom, by position. An unknown parent is -1.
 *
 * @param parentsFirst every position, each after those of its parents
 */
public record Parentage(int[] parentsFirst, IntUnaryOperator sireOf, IntUnaryOperator damOf) {
    /**
     * The descent of the genes, in which the offspring of identical twins are all those of the first.
     *
     * @param identicalTo for each position, that of the first of its identical sibs, which must come before it
     */
    public Parentage throughFirstTwins(IntUnaryOperator identicalTo) {
        IntUnaryOperator first = parent -> parent < 0 ? -1 : identicalTo.applyAsInt(parent);
        return new Parentage(parentsFirst, sireOf.andThen(first), damOf.andThen(first));
    }

    /** Some individuals with all their ancestors. The others are barren: no data about these depend on them. */
    public BitSet withAncestors(BitSet some) {
        BitSet all = (BitSet) some.clone();
        for (int k = parentsFirst.length - 1; k >= 0; k--) {
            if (all.get(parentsFirst[k])) {
                mark(all, sireOf.applyAsInt(parentsFirst[k]));
                mark(all, damOf.applyAsInt(parentsFirst[k]));
            }
        }
        return all;
    }

    /** For each position, the most individuals in a line of descent that ends there; 1 for a founder. */
    public int[] generations() {
        int[] generations = new int[parentsFirst.length];
        for (int i : parentsFirst) {
            int sire = sireOf.applyAsInt(i);
            int dam = damOf.applyAsInt(i);
            generations[i] = 1 + Math.max(sire < 0 ? 0 : generations[sire], dam < 0 ? 0 : generations[dam]);
        }
        return generations;
    }

    /** Numbers these positions from 0, in the order given. Their known parents must be among them. */
    public Numbering numbered(int[] positions) {
        IntUnaryOperator numberOf = lookUp(positions);
        IntUnaryOperator parent = position -> position < 0 ? -1 : numberOf.applyAsInt(position);
        return new Numbering(
                positions,
                Arrays.stream(positions).map(sireOf).map(parent).toArray(),
                Arrays.stream(positions).map(damOf).map(parent).toArray());
    }

    /** One of many small families must not cost as much as the whole pedigree. */
    private IntUnaryOperator lookUp(int[] positions) {
        if (positions.length == parentsFirst.length) {
            int[] numbers = Numbering.inverse(positions);
            return position -> numbers[position];
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        IntStream.range(0, positions.length).forEach(number -> numbers.put(positions[number], number));
        return position -> Objects.requireNonNull(numbers.get(position));
    }

    private static void mark(BitSet individuals, int parent) {
        if (parent >= 0) {
            individuals.set(parent);
        }
    }
}
