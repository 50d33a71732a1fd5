package org.cutset.internal.compile;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/**
 * Drops the states that no configuration supports. Factors that differ only in their last variable are revised
 * together, as a family; on a pedigree that is the genotype elimination of Lange and Goradia (1987), Am. J. Hum.
 * Genet. 40:250-256. It never drops a possible state, and on a graph with loops it may keep an impossible one.
 */
public final class StateElimination {
    private final FactorGraph graph;
    private final int[] offsets;
    private final int[][] families;
    private final int[][] members;
    private final int[][] familiesOf;
    /** The families that may rule a state out even while all their members have every state. */
    private final boolean[] restrictive;

    /** Groups the factors, once for any number of runs. Those without a zero rule nothing out and are left aside. */
    public StateElimination(FactorGraph graph) {
        this.graph = graph;
        this.offsets = graph.offsets();
        Map<double[], Boolean> hasZero = new IdentityHashMap<>();
        IntList withZeros = new IntList();
        for (int f = 0; f < graph.factors(); f++) {
            if (graph.scopes()[f].length > 0 && hasZero.computeIfAbsent(graph.tables()[f], StateElimination::hasZero)) {
                withZeros.add(f);
            }
        }
        families = group(withZeros.toArray());
        members = Arrays.stream(families).map(this::members).toArray(int[][]::new);
        Map<double[], Map<Integer, Boolean>> hasGap = new IdentityHashMap<>();
        restrictive = new boolean[families.length];
        for (int family = 0; family < families.length; family++) {
            for (int f : families[family]) {
                int size = graph.sizes()[child(f)];
                restrictive[family] |= hasGap.computeIfAbsent(graph.tables()[f], _table -> new HashMap<>())
                        .computeIfAbsent(size, _size -> hasEmptyLine(graph.tables()[f], size));
            }
        }
        this.familiesOf = Incidence.invert(members, graph.variables());
    }

    /** Factors with the same two or more parents, found by open addressing, in the order of their first members. */
    private int[][] group(int[] factors) {
        Cancellation.check();
        int[] slots = new int[4 * Integer.highestOneBit(factors.length + 1)];
        int[] familyOf = new int[factors.length];
        int count = 0;
        for (int i = 0; i < factors.length; i++) {
            int[] scope = graph.scopes()[factors[i]];
            int parents = scope.length - 1;
            int slot = 0;
            for (int p = 0; p < parents; p++) {
                slot = (slot + scope[p]) * 0x9E3779B9;
            }
            slot >>>= Integer.numberOfLeadingZeros(slots.length) + 1;
            while (parents > 1 && slots[slot] > 0 && !sameParents(scope, graph.scopes()[factors[slots[slot] - 1]])) {
                slot = (slot + 1) & (slots.length - 1);
            }
            familyOf[i] = parents > 1 && slots[slot] > 0 ? familyOf[slots[slot] - 1] : count++;
            slots[slot] = parents > 1 ? i + 1 : slots[slot];
        }
        int[][] grouped = Incidence.group(familyOf, count);
        Arrays.stream(grouped).forEach(family -> Arrays.setAll(family, k -> factors[family[k]]));
        return grouped;
    }

    private static boolean sameParents(int[] a, int[] b) {
        return Arrays.equals(a, 0, a.length - 1, b, 0, b.length - 1);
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
        Run run = new Run(live);
        run.enqueueAll();
        return run.settle();
    }

    /** States that are pruned already, to be narrowed further and widened again. The run changes the array. */
    public Run resume(boolean[] live) {
        return new Run(live);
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
        if (family.length == 1) {
            return first;
        }
        int[] all = Arrays.copyOf(first, first.length - 1 + family.length);
        for (int i = 0; i < family.length; i++) {
            all[first.length - 1 + i] = child(family[i]);
        }
        return all;
    }

    private int child(int factor) {
        int[] scope = graph.scopes()[factor];
        return scope[scope.length - 1];
    }

    /** The work list, with a trail of the states that were dropped. */
    public final class Run {
        private final IntList trail = new IntList();
        private final boolean[] live;
        private final boolean[] supported;
        private final boolean[] queued = new boolean[families.length];
        private IntList queue = new IntList();

        private Run(boolean[] live) {
            this.live = live;
            this.supported = new boolean[live.length];
        }

        /** A point that {@link #undo} can return to. */
        public int mark() {
            return trail.size();
        }

        /** Brings back the states dropped since a mark, and forgets the work that was waiting. */
        public void undo(int mark) {
            while (trail.size() > mark) {
                live[trail.removeLast()] = true;
            }
            while (!queue.isEmpty()) {
                queued[queue.removeLast()] = false;
            }
        }

        /** Drops the states of weight 0, and says whether any is left. */
        public boolean restrict(int variable, double[] weights) {
            for (int state = 0; state < weights.length; state++) {
                supported[offsets[variable] + state] = weights[state] > 0;
            }
            dropUnsupported(variable);
            return !isEmpty(live, variable);
        }

        private void enqueueAll() {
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
        }

        /** Draws every consequence, and returns a variable that is left with no state, or -1. */
        public int settle() {
            int emptied = -1;
            while (!queue.isEmpty()) {
                IntList round = queue;
                queue = new IntList();
                for (int i = 0; i < round.size(); i++) {
                    Cancellation.check();
                    emptied = emptied >= 0 ? emptied : revise(families[round.get(i)], members[round.get(i)]);
                    queued[round.get(i)] = false;
                }
            }
            return emptied;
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

        private int revise(int[] family, int[] members) {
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
                if (live[state] && !supported[state]) {
                    live[state] = false;
                    trail.add(state);
                    changed = true;
                }
            }
            if (changed) {
                enqueueFamiliesOf(variable);
            }
            return changed;
        }
    }
}
