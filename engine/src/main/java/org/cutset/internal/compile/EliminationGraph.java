package org.cutset.internal.compile;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/**
 * A moral graph from which vertices are eliminated one by one. Each vertex's fill-in is kept up to date through the
 * triangles that it lies in, so that a vertex with d neighbours never costs d squared until it is itself eliminated.
 */
final class EliminationGraph {
    private static final int[] NONE = {};
    /** Caps the weights, so that sums of their products stay exact. */
    private static final int HEAVIEST = 1 << 10;

    private static final int MARKS_PER_LOOK_UP = 8;

    private final int[] sizes;
    private final double[] logSizes;
    private final int[] weights;
    private final EdgeSet edges;
    /** May still hold vertices that are gone; {@link #compact} drops them. */
    private final int[][] neighbours;

    /** For each vertex, the last of its neighbours to have marked it, or -1. */
    private final int[] joinedTo;

    private final int[] listed;
    private final int[] degree;
    private final boolean[] gone;
    private final long[] neighbourWeight;
    private final long[] fill;
    private final double[] logCutset;
    private final boolean[] isChanged;
    private final IntList changed = new IntList();
    private long work;

    /**
     * Starts from a moral graph.
     *
     * @param weighted whether a fill-in edge counts the product of its ends' sizes, or 1
     */
    EliminationGraph(MoralGraph moral, boolean weighted) {
        sizes = moral.sizes();
        int count = sizes.length;
        logSizes = new double[count];
        weights = new int[count];
        neighbours = new int[count][];
        for (int v = 0; v < count; v++) {
            logSizes[v] = Math.log(sizes[v]);
            weights[v] = weighted ? Math.min(sizes[v], HEAVIEST) : 1;
            neighbours[v] = NONE;
        }
        edges = new EdgeSet(count);
        joinedTo = new int[edges.isHashed() ? count : 0];
        Arrays.fill(joinedTo, -1);
        listed = new int[count];
        degree = new int[count];
        gone = new boolean[count];
        neighbourWeight = new long[count];
        fill = new long[count];
        logCutset = new double[count];
        isChanged = new boolean[count];
        moral.forEachEdge((a, b) -> {
            if (!edges.contains(a, b)) {
                join(a, b);
            }
        });
        drainChanged(_vertex -> {});
    }

    EliminationGraph(EliminationGraph other) {
        sizes = other.sizes;
        logSizes = other.logSizes;
        weights = other.weights;
        edges = new EdgeSet(other.edges);
        neighbours = new int[sizes.length][];
        Arrays.setAll(neighbours, v -> other.neighbours[v].clone());
        joinedTo = other.joinedTo.clone();
        listed = other.listed.clone();
        degree = other.degree.clone();
        gone = other.gone.clone();
        neighbourWeight = other.neighbourWeight.clone();
        fill = other.fill.clone();
        logCutset = other.logCutset.clone();
        isChanged = new boolean[sizes.length];
    }

    int vertices() {
        return sizes.length;
    }

    int size(int vertex) {
        return sizes[vertex];
    }

    boolean isGone(int vertex) {
        return gone[vertex];
    }

    int degree(int vertex) {
        return degree[vertex];
    }

    /** The weight of the edges that eliminating the vertex would add; 0 if it is simplicial. */
    long fill(int vertex) {
        return fill[vertex];
    }

    long neighbourWeight(int vertex) {
        return neighbourWeight[vertex];
    }

    /** The logarithm of the number of entries in a table over the vertex's neighbours. */
    double logCutset(int vertex) {
        return logCutset[vertex];
    }

    double logClique(int vertex) {
        return logCutset[vertex] + logSizes[vertex];
    }

    /** The edge tests and updates so far: a clock that gives the same reading in every run. */
    long work() {
        return work;
    }

    int[] neighbours(int vertex) {
        compact(vertex);
        return Arrays.copyOf(neighbours[vertex], degree[vertex]);
    }

    /** Joins the vertex's neighbours, removes it, and returns them. */
    int[] eliminate(int vertex) {
        Cancellation.check();
        int[] cutset = neighbours(vertex);
        if (fill[vertex] > 0) {
            complete(cutset);
        }
        for (int other : cutset) {
            detach(other, vertex, neighbourWeight[vertex] - weights[other]);
        }
        gone[vertex] = true;
        return cutset;
    }

    /** Removes the vertex without joining its neighbours, as conditioning on it does. */
    void remove(int vertex) {
        for (int other : neighbours(vertex)) {
            detach(other, vertex, sharedWeight(vertex, other, 0));
        }
        gone[vertex] = true;
    }

    /** Reports each remaining vertex whose scores changed since the last call. */
    void drainChanged(IntConsumer listener) {
        work += 8L * changed.size();
        while (!changed.isEmpty()) {
            int vertex = changed.removeLast();
            isChanged[vertex] = false;
            if (!gone[vertex]) {
                listener.accept(vertex);
            }
        }
    }

    private void complete(int[] members) {
        work += (long) members.length * members.length / 2;
        for (int i = 1; i < members.length; i++) {
            for (int j = 0; j < i; j++) {
                if (!edges.contains(members[i], members[j])) {
                    join(members[i], members[j]);
                }
            }
        }
    }

    private void join(int a, int b) {
        long shared = sharedWeight(a, b, (long) weights[a] * weights[b]);
        edges.add(a, b);
        attach(a, b, shared);
        attach(b, a, shared);
    }

    /** The weight of the common neighbours of two vertices. Lowers the fill-in of each by {@code saved}. */
    private long sharedWeight(int a, int b, long saved) {
        int fewer = degree[a] <= degree[b] ? a : b;
        int more = a + b - fewer;
        compact(fewer);
        int[] candidates = neighbours[fewer];
        // On a large graph, marking a list of similar length is quicker than a cache miss for each look-up.
        boolean marks = edges.isHashed() && listed[more] <= MARKS_PER_LOOK_UP * degree[fewer];
        for (int i = 0; marks && i < listed[more]; i++) {
            joinedTo[neighbours[more][i]] = more;
        }
        long shared = 0;
        for (int i = 0; i < degree[fewer]; i++) {
            int common = candidates[i];
            if (marks ? joinedTo[common] == more : common != more && edges.contains(more, common)) {
                shared += weights[common];
                fill[common] -= saved;
                markChanged(common);
            }
        }
        work += degree[fewer];
        return shared;
    }

    private void attach(int vertex, int other, long shared) {
        if (listed[vertex] == neighbours[vertex].length) {
            neighbours[vertex] = Arrays.copyOf(neighbours[vertex], Math.max(4, 2 * listed[vertex]));
        }
        neighbours[vertex][listed[vertex]++] = other;
        degree[vertex]++;
        fill[vertex] += weights[other] * (neighbourWeight[vertex] - shared);
        neighbourWeight[vertex] += weights[other];
        logCutset[vertex] += logSizes[other];
        markChanged(vertex);
    }

    private void detach(int kept, int lost, long shared) {
        degree[kept]--;
        neighbourWeight[kept] -= weights[lost];
        fill[kept] -= weights[lost] * (neighbourWeight[kept] - shared);
        logCutset[kept] -= logSizes[lost];
        markChanged(kept);
    }

    private void compact(int vertex) {
        if (listed[vertex] > degree[vertex]) {
            int[] list = neighbours[vertex];
            int kept = 0;
            for (int i = 0; i < listed[vertex]; i++) {
                if (!gone[list[i]]) {
                    list[kept++] = list[i];
                }
            }
            listed[vertex] = kept;
        }
    }

    private void markChanged(int vertex) {
        if (!isChanged[vertex]) {
            isChanged[vertex] = true;
            changed.add(vertex);
        }
    }
}
