package org.cutset.internal.em;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.WeightedFinding;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.spi.graph.IntKey;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/**
 * A case, as often as it occurs.
 *
 * @param states for each variable of the graph, its observed state, or {@link #HIDDEN} or {@link #BARREN}
 * @param others the findings that {@code states} does not hold
 * @param positions its places in the list of all the cases
 * @param copies the sum of the counts at those places
 */
record DistinctCase(int[] states, List<WeightedFinding> others, IntList positions, long copies) {
    /** The variable's state is not known, but the case says something of it or of a descendant. */
    static final int HIDDEN = -1;

    /** The case says nothing of the variable or its descendants, and so nothing of its table. */
    static final int BARREN = -2;

    private record Key(IntKey states, List<Finding> others) {}

    /** The cases without repeats, in the order in which they first occur. */
    static List<DistinctCase> of(NetworkGraph source, List<Evidence> cases, int[] counts) {
        Map<Key, IntList> positions = new LinkedHashMap<>();
        for (int c = 0; c < cases.size(); c++) {
            Cancellation.check();
            positions
                    .computeIfAbsent(key(source, cases.get(c)), _key -> new IntList())
                    .add(c);
        }
        int[] parentsFirst = source.parentsFirst();
        int[][] families = new int[parentsFirst.length][];
        Arrays.stream(source.graph().scopes()).forEach(scope -> families[scope[scope.length - 1]] = scope);
        List<DistinctCase> distinct = new ArrayList<>();
        positions.forEach((key, places) -> distinct.add(new DistinctCase(
                key.states().values(),
                source.resolve(new Evidence(key.others())),
                places,
                Arrays.stream(places.toArray()).mapToLong(c -> counts[c]).sum())));
        distinct.forEach(one -> one.markAncestors(parentsFirst, families));
        return distinct;
    }

    private static Key key(NetworkGraph source, Evidence evidence) {
        int[] states = new int[source.graph().variables()];
        Arrays.fill(states, BARREN);
        List<Finding> others = new ArrayList<>();
        for (Finding finding : evidence.findings()) {
            int v = source.network().indexOf(finding.variable());
            if (finding instanceof Finding.State seen && states[v] < 0) {
                states[v] = source.variables().get(v).indexOf(seen.state());
            } else {
                states[v] = Math.max(states[v], HIDDEN);
                others.add(finding);
            }
        }
        return new Key(new IntKey(states), others);
    }

    private void markAncestors(int[] parentsFirst, int[][] families) {
        for (int i = parentsFirst.length - 1; i >= 0; i--) {
            if (bearsOn(parentsFirst[i])) {
                for (int v : families[parentsFirst[i]]) {
                    states[v] = Math.max(states[v], HIDDEN);
                }
            }
        }
    }

    boolean bearsOn(int variable) {
        return states[variable] != BARREN;
    }
}
