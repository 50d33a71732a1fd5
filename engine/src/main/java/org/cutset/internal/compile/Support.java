package org.cutset.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.internal.graph.FactorGraph;
import org.cutset.internal.graph.Incidence;
import org.cutset.internal.graph.IntKey;
import org.cutset.internal.graph.IntList;

/**
 * Drops the states that no configuration supports. Factors that differ only in their last variable are revised
 * together, as a family; on a pedigree that is the genotype elimination of Lange and Goradia (1987), Am. J. Hum.
 * Genet. 40:250-256. It never drops a possible state, and on a graph with loops it may keep an impossible one.
 */
public final class Support {
    private final FactorGraph graph;
    private final int[] offsets;
    private final int[][] families;
    private final int[][] familiesOf;
    /** The families that may rule a state out even while all their members have every state. */
    private final boolean[] restrictive;

    /** Groups the factors, once for any number of runs. Those without a zero rule nothing out and are left aside. */
    public Support(FactorGraph graph) {
        this.graph = graph;
        this.offsets = graph.offsets();
        Map<double[], Boolean> hasZero = new IdentityHashMap<>();
        Map<IntKey, IntList> byParents = new LinkedHashMap<>();
        List<int[]> found = new ArrayList<>();
        for (int f = 0; f < graph.factors(); f++) {
            int[] scope = graph.scopes()[f];
            if (scope.length == 0 || !hasZero.computeIfAbsent(graph.tables()[f], Support::hasZero)) {
                continue;
            }
            if (scope.length <= 2) {
                found.add(new int[] {f});
            } else {
                byParents
                        .computeIfAbsent(new IntKey(Arrays.copyOf(scope, scope.length - 1)), _key -> new IntList())
                        .add(f);
            }
        }
        byParents.values().forEach(family -> found.add(family.toArray()));
        this.families = found.toArray(int[][]::new);
        Map<List<Object>, Boolean> hasGap = new HashMap<>();
        restrictive = new boolean[families.length];
        for (int family = 0; family < families.length; family++) {
            for (int f : families[family]) {
                int size = graph.sizes()[child(f)];
                restrictive[family] |= hasGap.computeIfAbsent(
                        List.of(graph.tables()[f], size), _key -> hasEmptyLine(graph.tables()[f], size));
            }
        }
        this.familiesOf = Incidence.invert(found.stream().map(this::members).toArray(int[][]::new), graph.variables());
    }

    /**
     * Clears the unsupported states in {@code live}, which is laid out by {@link FactorGraph#offsets}.
     *
     * @return a variable that is left with no state, which proves the data impossible; otherwise -1
     */
    public int prune(boolean[] live) {
        for (int v = 0; v < graph.variables(); v++) {
            if (isEmpty(live, v)) {
                return v;
            }
        }
        return new Run(live).settle();
    }

    private boolean isEmpty(boolean[] live, int variable) {
        for (int state = offsets[variable]; state < offsets[variable + 1]; state++) {
            if (live[state]) {
                return false;
            }
        }
        return true;
    }

    private static boolean hasZero(double[] table) {
        for (double value : table) {
            if (value == 0) {
                return true;
            }
        }
        return false;
    }

    /** Whether a whole row or column of a table is 0. */
    private static boolean hasEmptyLine(double[] table, int columns) {
        BitSet rows = new BitSet();
        BitSet states = new BitSet();
        for (int entry = 0; entry < table.length; entry++) {
            if (table[entry] > 0) {
                rows.set(entry / columns);
                states.set(entry % columns);
            }
        }
        return rows.cardinality() * states.cardinality() < table.length;
    }

    private int[] members(int[] family) {
        int[] first = graph.scopes()[family[0]];
        int[] members = Arrays.copyOf(first, first.length - 1 + family.length);
        for (int i = 0; i < family.length; i++) {
            members[first.length - 1 + i] = child(family[i]);
        }
        return members;
    }

    private int child(int factor) {
        int[] scope = graph.scopes()[factor];
        return scope[scope.length - 1];
    }

    /** One run of the work list. */
    private final class Run {
        private final boolean[] live;
        private final boolean[] supported;
        private final boolean[] queued = new boolean[families.length];
        private IntList queue = new IntList();

        Run(boolean[] live) {
            this.live = live;
            this.supported = new boolean[live.length];
        }

        int settle() {
            for (int family = 0; family < families.length; family++) {
                if (restrictive[family]) {
                    enqueue(family);
                }
            }
            for (int v = 0; v < graph.variables(); v++) {
                for (int state = offsets[v]; state < offsets[v + 1]; state++) {
                    if (!live[state]) {
                        enqueueFamiliesOf(v);
                        break;
                    }
                }
            }
            while (!queue.isEmpty()) {
                IntList round = queue;
                queue = new IntList();
                for (int i = 0; i < round.size(); i++) {
                    int emptied = revise(families[round.get(i)]);
                    if (emptied >= 0) {
                        return emptied;
                    }
                    queued[round.get(i)] = false;
                }
            }
            return -1;
        }

        private void enqueueFamiliesOf(int variable) {
            for (int family : familiesOf[variable]) {
                enqueue(family);
            }
        }

        private void enqueue(int family) {
            if (!queued[family]) {
                queued[family] = true;
                queue.add(family);
            }
        }

        private int revise(int[] family) {
            int[] members = members(family);
            for (int v : members) {
                Arrays.fill(supported, offsets[v], offsets[v + 1], false);
            }
            int[] states = new int[members.length - family.length];
            int rows = graph.tables()[family[0]].length / graph.sizes()[child(family[0])];
            for (int row = 0; row < rows; row++) {
                if (areLive(members, states) && suitsEveryChild(family, row)) {
                    markSupported(family, row, members, states);
                }
                for (int i = states.length - 1; i >= 0 && ++states[i] == graph.sizes()[members[i]]; i--) {
                    states[i] = 0;
                }
            }
            for (int v : members) {
                if (dropUnsupported(v) && isEmpty(live, v)) {
                    return v;
                }
            }
            return -1;
        }

        private boolean areLive(int[] parents, int[] states) {
            for (int i = 0; i < states.length; i++) {
                if (!live[offsets[parents[i]] + states[i]]) {
                    return false;
                }
            }
            return true;
        }

        private boolean suitsEveryChild(int[] family, int row) {
            for (int factor : family) {
                int child = child(factor);
                int size = graph.sizes()[child];
                double[] table = graph.tables()[factor];
                int state = 0;
                while (state < size && !(live[offsets[child] + state] && table[row * size + state] > 0)) {
                    state++;
                }
                if (state == size) {
                    return false;
                }
            }
            return true;
        }

        private void markSupported(int[] family, int row, int[] parents, int[] states) {
            for (int i = 0; i < states.length; i++) {
                supported[offsets[parents[i]] + states[i]] = true;
            }
            for (int factor : family) {
                int child = child(factor);
                int size = graph.sizes()[child];
                double[] table = graph.tables()[factor];
                for (int state = 0; state < size; state++) {
                    supported[offsets[child] + state] |= table[row * size + state] > 0;
                }
            }
        }

        private boolean dropUnsupported(int variable) {
            boolean changed = false;
            for (int state = offsets[variable]; state < offsets[variable + 1]; state++) {
                changed |= live[state] && !supported[state];
                live[state] &= supported[state];
            }
            if (changed) {
                enqueueFamiliesOf(variable);
            }
            return changed;
        }
    }
}
