package org.cutset.internal.propagation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutset.internal.compile.CliqueForest;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.graph.IntKey;
import org.cutset.spi.graph.IntList;

/**
 * A {@link CliqueForest} lowered to steps, with every index worked out. It holds no numbers: a
 * {@link Propagator} binds those. Immutable.
 *
 * <p>Tables are numbered with the factors first, then the message of each step. A <em>clamped</em> variable is known
 * whenever the plan runs: it selects a slice of each of its factors, and is in no message. Variables that are neither
 * clamped nor in the order form the <em>core</em>, and the tables that no step consumes are the <em>roots</em>.
 */
public final class Plan {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
    /** Array headers, the step, and the workspace's bookkeeping. */
    private static final int BYTES_PER_STEP = 200;

    final FactorScopes graph;
    final int[] offsets;
    final Step[] steps;
    /** For each table, the step that consumes it, or -1. */
    final int[] consumer;
    /** For each variable, the step that sums it out, or -1. */
    final int[] stepOf;

    final int[] roots;
    final int[][] rootScopes;
    /** For each clamped variable, pairs of a factor and the variable's stride in it. */
    final int[][] slices;

    final boolean[] clamped;

    // The scratch space that a workspace needs.
    final int[] mostSlots = new int[Step.MOST_INPUTS];
    final int largestSmallStep;
    final int largestBlock;
    final int largestSize;
    private final long bytes;
    private final double terms;

    /** A plan that knows its size, but has allocated nothing of that size yet. */
    public static final class Draft {
        private final FactorScopes graph;
        private final boolean[] clamped;
        private final Buckets buckets;
        private double storedEntries;
        private double largestMessage;

        /** Lowers a forest in which no variable is clamped. */
        public Draft(CliqueForest forest) {
            this(
                    forest.moralGraph().factors(),
                    forest,
                    new boolean[forest.moralGraph().included().length]);
        }

        /**
         * Lowers a forest, a variable at a time. A clamped variable that the forest eliminates gets a step that only
         * weighs its state.
         */
        public Draft(FactorScopes graph, CliqueForest forest, boolean[] clamped) {
            this.graph = FactorScopes.of(graph.sizes(), graph.scopes());
            this.clamped = clamped;
            buckets = new Buckets(graph, graph.without(clamped).scopes(), forest.order());
            for (Buckets.Product product : buckets.products()) {
                double rows = graph.entries(product.scope());
                int columns = product.variable() < 0 ? 1 : graph.sizes()[product.variable()];
                storedEntries += 2 * rows + (StepLayout.isSmall(rows, columns) ? rows * columns : 0);
                largestMessage = Math.max(largestMessage, rows);
            }
        }

        /** What one workspace takes: each message, the posterior that comes back along it, and the small cliques. */
        public double bytes() {
            return Double.BYTES * storedEntries
                    + (double) BYTES_PER_STEP * buckets.products().size();
        }

        /** The entries of the messages that end on the core. */
        public double coreEntries() {
            boolean[] consumed =
                    new boolean[graph.factors() + buckets.products().size()];
            buckets.products()
                    .forEach(product -> Arrays.stream(product.inputs()).forEach(input -> consumed[input] = true));
            return IntStream.range(graph.factors(), consumed.length)
                    .filter(table -> !consumed[table])
                    .mapToDouble(table -> graph.entries(buckets.scope(table)))
                    .sum();
        }

        /** The most variables in the message of a step that sums one out. */
        public int largestScope() {
            return buckets.products().stream()
                    .filter(product -> product.variable() >= 0)
                    .mapToInt(product -> product.scope().length)
                    .max()
                    .orElse(0);
        }

        /** Whether every message fits a Java array. */
        public boolean isAddressable() {
            return largestMessage <= LARGEST_ARRAY;
        }

        public Plan build() {
            return new Plan(this);
        }
    }

    private Plan(Draft draft) {
        graph = draft.graph;
        clamped = draft.clamped;
        offsets = graph.offsets();
        bytes = (long) draft.bytes();
        List<Buckets.Product> products = draft.buckets.products();
        steps = new Step[products.size()];
        consumer = new int[graph.factors() + steps.length];
        stepOf = new int[graph.variables()];
        Arrays.fill(consumer, -1);
        Arrays.fill(stepOf, -1);
        Map<IntKey, StepLayout> layouts = new HashMap<>();
        for (int s = 0; s < steps.length; s++) {
            Buckets.Product product = products.get(s);
            steps[s] = new Step(product.variable(), product.inputs(), layout(product, draft.buckets, layouts));
            for (int input : product.inputs()) {
                consumer[input] = s;
            }
            if (product.variable() >= 0) {
                stepOf[product.variable()] = s;
            }
        }
        roots = IntStream.range(0, consumer.length)
                .filter(table -> consumer[table] < 0)
                .toArray();
        rootScopes = Arrays.stream(roots).mapToObj(draft.buckets::scope).toArray(int[][]::new);
        slices = slices();
        largestBlock = layouts.values().stream()
                .mapToInt(layout -> layout.small ? 0 : layout.blockRows)
                .max()
                .orElse(0);
        largestSmallStep = layouts.values().stream()
                .mapToInt(layout -> layout.rowOf.length)
                .max()
                .orElse(0);
        for (StepLayout layout : layouts.values()) {
            for (int k = 0; k < layout.access.length; k++) {
                mostSlots[k] = Math.max(mostSlots[k], layout.access[k].slots);
            }
        }
        largestSize = Arrays.stream(graph.sizes()).max().orElse(1);
        terms = Arrays.stream(steps)
                .mapToDouble(step -> (double) step.layout().rows * step.layout().columns)
                .sum();
    }

    public FactorScopes graph() {
        return graph;
    }

    public boolean isClamped(int variable) {
        return clamped[variable];
    }

    /** Whether a step sums this variable out. */
    public boolean eliminates(int variable) {
        return stepOf[variable] >= 0;
    }

    /** The number of products in one pass. */
    public double terms() {
        return terms;
    }

    /** The memory of one workspace. */
    public long bytes() {
        return bytes;
    }

    /** The number of the table that a step writes. */
    int message(int step) {
        return graph.factors() + step;
    }

    boolean isMessage(int table) {
        return table >= graph.factors();
    }

    private StepLayout layout(Buckets.Product product, Buckets buckets, Map<IntKey, StepLayout> layouts) {
        int[] scope = product.scope();
        int[] inputs = product.inputs();

        int[] axes = Arrays.copyOf(scope, scope.length + 1);
        axes[scope.length] = product.variable();
        int[] dimensions = new int[axes.length];
        Arrays.setAll(dimensions, axis -> axes[axis] < 0 ? 1 : graph.sizes()[axes[axis]]);
        int[][] strides = new int[inputs.length][axes.length];
        int[] shape = Arrays.copyOf(dimensions, (inputs.length + 1) * axes.length + 1);
        shape[shape.length - 1] = inputs.length;
        for (int k = 0; k < inputs.length; k++) {
            int[] stored = isMessage(inputs[k]) ? buckets.scope(inputs[k]) : graph.scopes()[inputs[k]];
            for (int axis = 0; axis < axes.length; axis++) {
                strides[k][axis] = stride(stored, axes[axis]);
                shape[(k + 1) * axes.length + axis] = strides[k][axis];
            }
        }
        return layouts.computeIfAbsent(new IntKey(shape), _shape -> new StepLayout(dimensions, strides));
    }

    /** The stride of a variable in a table over a scope; 0 if it is not there. */
    private int stride(int[] scope, int variable) {
        int stride = 1;
        for (int i = scope.length - 1; i >= 0; i--) {
            if (scope[i] == variable) {
                return stride;
            }
            stride *= graph.sizes()[scope[i]];
        }
        return 0;
    }

    private int[][] slices() {
        Map<Integer, IntList> pairs = new HashMap<>();
        for (int f = 0; f < graph.factors(); f++) {
            for (int v : graph.scopes()[f]) {
                if (clamped[v]) {
                    IntList list = pairs.computeIfAbsent(v, _variable -> new IntList());
                    list.add(f);
                    list.add(stride(graph.scopes()[f], v));
                }
            }
        }
        int[][] found = new int[graph.variables()][];
        Arrays.fill(found, new int[0]);
        pairs.forEach((variable, list) -> found[variable] = list.toArray());
        return found;
    }
}
