package org.cutset.internal.moves;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.internal.compile.CliqueForest;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.compile.Triangulation;
import org.cutset.internal.propagation.FactorTables;
import org.cutset.internal.propagation.Plan;
import org.cutset.internal.propagation.Propagator;
import org.cutset.internal.propagation.RandomPropagation;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.graph.IntList;

/** Variables that are drawn together given their neighbours, by a plan on their own part of a graph. Immutable. */
public final class Block {
    private static final int OPERATIONS_PER_STEP = 60;

    /** The graph's number for each variable of the part: first the free ones, in order, then their neighbours. */
    private final int[] members;

    private final int free;
    private final Plan plan;
    private final FactorTables tables;

    /** A block that knows its size, but has allocated nothing of that size yet. */
    public static final class Draft {
        private final int[] members;
        private final int free;
        private final Plan.Draft plan;
        private final double[][] tables;

        /**
         * Drafts the plan.
         *
         * @param steps eliminates the free variables
         */
        public Draft(FactorGraph graph, Triangulation steps) {
            int[] order = steps.order();
            int[] local = new int[graph.variables()];
            Arrays.fill(local, -1);
            IntList found = new IntList();
            for (int v : order) {
                local[v] = found.size();
                found.add(v);
            }
            free = order.length;
            FactorGraph part = graph.select(IntStream.range(0, graph.factors())
                    .filter(f -> touchesFree(graph.scopes()[f], local))
                    .toArray());
            int[][] scopes = new int[part.factors()][];
            for (int f = 0; f < scopes.length; f++) {
                scopes[f] = part.scopes()[f].clone();
                for (int i = 0; i < scopes[f].length; i++) {
                    int v = scopes[f][i];
                    if (local[v] < 0) {
                        local[v] = found.size();
                        found.add(v);
                    }
                    scopes[f][i] = local[v];
                }
            }
            members = found.toArray();
            tables = part.tables();
            boolean[] clamped = new boolean[members.length];
            Arrays.fill(clamped, free, clamped.length, true);
            int[] sizes = Arrays.stream(members).map(v -> graph.sizes()[v]).toArray();
            FactorScopes own = FactorScopes.of(sizes, scopes);
            plan = new Plan.Draft(own, new CliqueForest(MoralGraph.of(own), steps.renumbered(local)), clamped);
        }

        /** What one chain's workspace takes. */
        public double bytes() {
            return plan.bytes();
        }

        public int free() {
            return free;
        }

        public int largestCutset() {
            return plan.largestScope();
        }

        public Block build() {
            return new Block(this);
        }

        private static boolean touchesFree(int[] scope, int[] local) {
            for (int v : scope) {
                if (local[v] >= 0) {
                    return true;
                }
            }
            return false;
        }
    }

    private Block(Draft draft) {
        members = draft.members;
        free = draft.free;
        plan = draft.plan.build();
        tables = new FactorTables(draft.tables);
    }

    /** About how many operations a draw takes. */
    public double cost() {
        return plan.terms()
                + OPERATIONS_PER_STEP * (double) (free + plan.graph().factors());
    }

    /** A workspace for one chain. */
    public Sampler newSampler() {
        return new Sampler();
    }

    /** Draws the block again and again. Only the steps above a neighbour that has changed are repeated. */
    public final class Sampler {
        private final Propagator propagator = new Propagator(plan, tables);
        private final RandomPropagation randomPropagation = propagator.newRandomPropagation();
        private final int[] local = new int[members.length];

        /** Gives the free variables their likelihoods, from an array over all states of the graph. */
        void setLikelihoods(double[] likelihoods, int[] offsets) {
            for (int i = 0; i < free; i++) {
                propagator.setLikelihoods(i, likelihoods, offsets[members[i]]);
            }
        }

        /** Replaces the states of the free variables in a legal configuration of the graph. */
        public void draw(RandomGenerator random, int[] states) {
            for (int i = free; i < members.length; i++) {
                propagator.clamp(i, states[members[i]]);
            }
            propagator.collect();
            randomPropagation.draw(random, local, null);
            for (int i = 0; i < free; i++) {
                states[members[i]] = local[i];
            }
        }
    }
}
