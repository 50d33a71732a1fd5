package org.cutset.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/**
 * Proves in linear time that a large graph has no narrow junction tree. Regions grown from a few hundred seeds contract
 * it to a small minor, and no minor's least degree exceeds the treewidth (Gogate and Dechter 2004, UAI 20:201-208).
 */
final class WidthBound {
    private static final int REGIONS = 512;

    private WidthBound() {}

    /** A number of variables that some cutset must reach, whatever the order. */
    static int of(int variables, int[][] scopes) {
        int[] region = grow(variables, scopes);
        BitSet[] adjacent = Stream.generate(BitSet::new).limit(REGIONS).toArray(BitSet[]::new);
        for (int[] scope : scopes) {
            for (int a : scope) {
                for (int b : scope) {
                    if (region[a] != region[b]) {
                        adjacent[region[a]].set(region[b]);
                    }
                }
            }
        }
        return contract(adjacent);
    }

    /** Each variable's region; -1 throughout a part of the graph that holds no seed. */
    private static int[] grow(int variables, int[][] scopes) {
        int[][] factorsOf = Incidence.invert(scopes, variables);
        int[] region = new int[variables];
        Arrays.fill(region, -1);
        IntList reached = new IntList();
        for (int seed = 0; seed < REGIONS; seed++) {
            Cancellation.check();
            int v = (int) ((long) seed * variables / REGIONS);
            region[v] = seed;
            reached.add(v);
        }
        for (int next = 0; next < reached.size(); next++) {
            for (int factor : factorsOf[reached.get(next)]) {
                for (int v : scopes[factor]) {
                    if (region[v] < 0) {
                        region[v] = region[reached.get(next)];
                        reached.add(v);
                    }
                }
            }
        }
        return region;
    }

    /** Merges the vertex of least degree into its least neighbour until none is left. */
    private static int contract(BitSet[] adjacent) {
        Comparator<Integer> byDegree = Comparator.comparingInt(v -> adjacent[v].cardinality());
        List<Integer> left = new ArrayList<>(IntStream.range(0, REGIONS).boxed().toList());
        int bound = 0;
        while (left.size() > bound) {
            Integer least = Collections.min(left, byDegree);
            BitSet neighbours = adjacent[least];
            bound = Math.max(bound, neighbours.cardinality());
            left.remove(least);
            neighbours.stream()
                    .boxed()
                    .min(byDegree)
                    .ifPresent(heir -> neighbours.stream().forEach(other -> {
                        adjacent[other].clear(least);
                        if (other != heir) {
                            adjacent[other].set(heir);
                            adjacent[heir].set(other);
                        }
                    }));
        }
        return bound;
    }
}
