package org.cutset.pedigree.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cutset.spi.threads.Cancellation;

/**
 * The smallest sets of elements that meet each of some demands, found by branch and bound. The problem is NP-hard, so
 * the search gives up after a fixed amount of work.
 */
final class HittingSets {
    /** Some seconds' worth. */
    private static final long MOST_STEPS = 20_000_000;

    private final int demands;

    /** The elements that meet just the same demands, by those demands. */
    private final Map<BitSet, List<Integer>> alike = new LinkedHashMap<>();

    /** For each demand, what its elements meet, less whatever is part of another's. */
    private final List<List<BitSet>> choices;

    /** For each demand, those with which it shares an element. */
    private final List<BitSet> neighbours;

    private final int[] hardestFirst;
    private long steps;

    /** Each demand is a set of elements, and is not empty. */
    HittingSets(List<int[]> sets) {
        demands = sets.size();
        Map<Integer, BitSet> met = new TreeMap<>();
        for (int d = 0; d < demands; d++) {
            for (int element : sets.get(d)) {
                met.computeIfAbsent(element, _element -> new BitSet()).set(d);
            }
        }
        met.forEach((element, own) ->
                alike.computeIfAbsent(own, _own -> new ArrayList<>()).add(element));
        List<BitSet> maximal = maximal(alike.keySet());
        choices = IntStream.range(0, demands)
                .mapToObj(d -> maximal.stream().filter(own -> own.get(d)).toList())
                .toList();
        neighbours = choices.stream()
                .map(own -> own.stream().collect(BitSet::new, BitSet::or, BitSet::or))
                .toList();
        hardestFirst = IntStream.range(0, demands)
                .boxed()
                .sorted(Comparator.comparingInt(d -> choices.get(d).size()))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The size of the smallest sets; empty if that is over a limit, or the search gave up. */
    OptionalInt size(int most) {
        OptionalInt size = IntStream.rangeClosed(0, most)
                .filter(elements -> mayBeMet(without(new BitSet()), elements))
                .findFirst();
        return steps > MOST_STEPS ? OptionalInt.empty() : size;
    }

    /** Every element that is in some set of this size, the smallest, and any of which the search could not tell. */
    IntStream members(int size) {
        return alike.entrySet().stream()
                .filter(same -> mayBeMet(without(same.getKey()), size - 1))
                .flatMapToInt(same -> same.getValue().stream().mapToInt(Integer::intValue));
    }

    /** Whether so many elements meet these demands, or the search has given up. It recurses that many levels deep. */
    private boolean mayBeMet(BitSet open, int elements) {
        Cancellation.check();
        if (open.isEmpty() || steps > MOST_STEPS) {
            return true;
        }
        steps += 1 + demands / Long.SIZE;
        if (apart(open) > elements) {
            return false;
        }
        int hardest = Arrays.stream(hardestFirst).filter(open::get).findFirst().orElseThrow();
        for (BitSet met : choices.get(hardest)) {
            BitSet rest = (BitSet) open.clone();
            rest.andNot(met);
            if (mayBeMet(rest, elements - 1)) {
                return true;
            }
        }
        return false;
    }

    /** The number of some demands of which no two share an element, and which so need one each. */
    private int apart(BitSet open) {
        BitSet rest = (BitSet) open.clone();
        int count = 0;
        for (int demand : hardestFirst) {
            if (rest.get(demand)) {
                rest.andNot(neighbours.get(demand));
                count++;
            }
        }
        return count;
    }

    private BitSet without(BitSet met) {
        BitSet open = new BitSet();
        open.set(0, demands);
        open.andNot(met);
        return open;
    }

    private static List<BitSet> maximal(Set<BitSet> sets) {
        List<BitSet> maximal = new ArrayList<>();
        sets.stream().sorted(Comparator.comparingInt(set -> -set.cardinality())).forEach(set -> {
            if (maximal.stream().noneMatch(larger -> set.stream().allMatch(larger::get))) {
                maximal.add(set);
            }
        });
        return maximal;
    }
}
