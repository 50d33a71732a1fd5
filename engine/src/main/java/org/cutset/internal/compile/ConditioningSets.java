package org.cutset.internal.compile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.spi.graph.CutsetLimit;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.threads.Cancellation;

/**
 * Chooses blocks by conditioning (Lund and Jensen 1999, Genet. Sel. Evol. 31:3-24). The first few each free as much of
 * the graph as the limit allows. They condition on variables that are well connected, nearly certain, and were free in
 * earlier blocks. Smaller blocks follow until the variables of every factor have been free together.
 *
 * @param blocks for each block, the elimination of its free variables, whose core is its conditioning set
 * @param large how many blocks, from the first, span the graph
 */
public record ConditioningSets(List<Triangulation> blocks, int large) {
    private static final int LARGE = 8;

    /**
     * A small block tries to free at most so many factors, and only a few times as many as the last one did. Peeling
     * all of a dense core for each would take quadratic time.
     */
    private static final int MOST_SOUGHT = 300;

    private static final int SOUGHT_PER_FREED = 3;

    /** What conditioning on a variable that is certain still loses. */
    private static final double LEAST_LOSS = 0.05;

    /** How much more it loses when none of its factors has been free yet. */
    private static final double COVER = 0.2;

    /**
     * Chooses the blocks.
     *
     * @param uncertainties for each variable, the chance that two draws of it differ
     */
    public static ConditioningSets of(FactorScopes graph, CutsetLimit limit, double[] uncertainties) {
        Cover cover = new Cover(graph, uncertainties);
        SplittableRandom random = new SplittableRandom(1);
        List<Triangulation> blocks = cover.span(limit, LARGE, random);
        boolean[] all = new boolean[graph.variables()];
        Arrays.fill(all, true);
        int large = blocks.size();
        cover.isFinishing = true;
        for (int sought = MOST_SOUGHT; !cover.open.isEmpty(); ) {
            Cancellation.check();
            int open = cover.open.cardinality();
            boolean[] outside = all.clone();
            boolean[] inside = new boolean[all.length];
            cover.open.stream()
                    .limit(sought)
                    .flatMap(f -> Arrays.stream(graph.scopes()[f]))
                    .forEach(v -> {
                        outside[v] = false;
                        inside[v] = true;
                    });
            blocks.add(cover.next(new Peeling(new MoralGraph(graph.without(outside), inside), limit), inside, random));
            sought = Math.min(MOST_SOUGHT, SOUGHT_PER_FREED * (open - cover.open.cardinality()));
        }
        return new ConditioningSets(blocks, large);
    }

    /**
     * The large blocks alone, at most so many, for a caller that draws the conditioned variables singly. A hub hardly
     * moves in that way, so the loss of conditioning on it grows fast, until some block frees it.
     */
    public static List<Triangulation> spanning(FactorScopes graph, CutsetLimit limit, int count) {
        Cover cover = new Cover(graph, new double[graph.variables()]);
        cover.lossGrowth = Math.pow(1000, 1.0 / Math.max(1, count - 1));
        return cover.span(limit, count, new SplittableRandom(1));
    }

    /** The chance that two draws differ, for each variable of a graph with these marginals. */
    public static double[] uncertainties(int[] offsets, double[] marginals) {
        return IntStream.range(0, offsets.length - 1)
                .mapToDouble(v -> 1
                        - Arrays.stream(marginals, offsets[v], offsets[v + 1])
                                .map(p -> p * p)
                                .sum())
                .toArray();
    }

    /** What the blocks so far have left undone. */
    private static final class Cover implements Peeling.Conditioning {
        private final FactorScopes graph;
        private final double[] uncertainties;
        private final int[][] factorsOf;
        private final int[] timesFixed;

        /** The factors that no block has freed whole. */
        private final BitSet open = new BitSet();

        /** Those of them that the block in hand may still free, and how many of these each variable is in. */
        private final BitSet freeable = new BitSet();

        private final int[] freeableCounts;
        private int[] mustFree = {};
        private boolean isFinishing;
        private double lossGrowth = 1;

        Cover(FactorScopes graph, double[] uncertainties) {
            this.graph = graph;
            this.uncertainties = uncertainties;
            factorsOf = Incidence.invert(graph.scopes(), graph.variables());
            timesFixed = new int[graph.variables()];
            freeableCounts = new int[graph.variables()];
            open.set(0, graph.factors());
        }

        List<Triangulation> span(CutsetLimit limit, int count, RandomGenerator random) {
            List<Triangulation> blocks = new ArrayList<>();
            MoralGraph moral = MoralGraph.of(graph);
            boolean[] all = moral.included();
            Peeling whole = new Peeling(moral, limit);
            do {
                blocks.add(next(whole, all, random));
            } while (blocks.size() < count && blocks.get(0).size() < graph.variables());
            return blocks;
        }

        /** One open factor is sure to be freed, so that the choice ends. */
        Triangulation next(Peeling peeling, boolean[] inside, RandomGenerator random) {
            freeable.clear();
            open.stream()
                    .filter(f -> Arrays.stream(graph.scopes()[f]).allMatch(v -> inside[v]))
                    .forEach(freeable::set);
            Arrays.fill(freeableCounts, 0);
            freeable.stream().flatMap(f -> Arrays.stream(graph.scopes()[f])).forEach(v -> freeableCounts[v]++);
            mustFree = isFinishing ? graph.scopes()[open.nextSetBit(0)] : mustFree;
            Triangulation block = peeling.peelConditioning(this, random);
            open.andNot(freeable);
            return block;
        }

        @Override
        public double loss(int variable) {
            for (int v : mustFree) {
                if (v == variable) {
                    return Double.POSITIVE_INFINITY;
                }
            }
            if (isFinishing) {
                return 1e-3 + freeableCounts[variable];
            }
            return (LEAST_LOSS + uncertainties[variable])
                    * (1 + timesFixed[variable])
                    * Math.pow(lossGrowth, timesFixed[variable])
                    * (1 + COVER * freeableCounts[variable] / (factorsOf[variable].length + 1.0));
        }

        @Override
        public void condition(int variable, IntConsumer changed) {
            timesFixed[variable]++;
            for (int f : factorsOf[variable]) {
                if (freeable.get(f)) {
                    freeable.clear(f);
                    for (int v : graph.scopes()[f]) {
                        freeableCounts[v]--;
                        changed.accept(v);
                    }
                }
            }
        }
    }
}
