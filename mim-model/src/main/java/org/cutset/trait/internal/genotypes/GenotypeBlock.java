package org.cutset.trait.internal.genotypes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;
import org.cutset.internal.propagation.Drawer;
import org.cutset.internal.propagation.Plan;
import org.cutset.internal.propagation.Propagator;
import org.cutset.internal.text.Limits;

/** The engine's plan for all informative individuals but a conditioning set. Immutable. */
public final class GenotypeBlock {
    private final LocusGraph locus;
    private final int[] conditioned;
    private final Plan plan;

    /**
     * Compiles the plan.
     *
     * @param order the free individuals, in the order of elimination
     * @param memory the most bytes for one workspace
     */
    GenotypeBlock(LocusGraph locus, int[] order, double memory) {
        this.locus = locus;
        boolean[] clamped = new boolean[locus.graph.variables()];
        Arrays.fill(clamped, true);
        Arrays.stream(order).forEach(i -> clamped[i] = false);
        conditioned = IntStream.range(0, clamped.length).filter(i -> clamped[i]).toArray();
        Plan.Draft draft = new Plan.Draft(locus.graph, order, clamped);
        if (draft.bytes() > memory || !draft.isAddressable()) {
            throw new LimitExceededException("a block of genotypes needs " + Limits.bytes((long) draft.bytes())
                    + ", and the memory budget leaves " + Limits.bytes((long) memory) + "; lower --cutset or --chains, or raise --memory");
        }
        plan = draft.build();
    }

    int[] conditioned() {
        return conditioned;
    }

    /** A workspace for one chain. */
    public Workspace newWorkspace() {
        return new Workspace();
    }

    /** Sums the block out, or draws it. */
    public final class Workspace {
        private final Propagator propagator = new Propagator(plan);
        private final Drawer drawer = propagator.newDrawer();
        private final SiteMove sites = new SiteMove(false);

        /** The logarithm of the chance of the data and the conditioning set's genotypes. */
        public double collect(Gene gene) {
            propagator.setTable(locus.founders, LocusGraph.founder(gene.frequency()));
            propagator.setTable(locus.halfFounders, LocusGraph.halfFounder(gene.frequency()));
            for (int i = 0; i < gene.lineage.informative; i++) {
                propagator.setLikelihoods(i, gene.likelihoods, 3 * i);
            }
            return recollect(gene);
        }

        /** As {@link #collect}, when only the conditioning set's genotypes have changed. */
        double recollect(Gene gene) {
            double log = 0;
            for (int i : conditioned) {
                propagator.clamp(i, gene.genotypes[i]);
                log += Math.log(gene.likelihoods[3 * i + gene.genotypes[i]]);
            }
            propagator.collect();
            return log + propagator.logTotal();
        }

        /** After a collect, draws the block by random propagation, and then each of the conditioning set singly. */
        public void draw(Gene gene, RandomGenerator random) {
            drawFree(gene, random);
            for (int i : conditioned) {
                sites.draw(gene, i, random);
            }
        }

        void drawFree(Gene gene, RandomGenerator random) {
            drawer.draw(random, gene.genotypes, gene.conditionals);
        }
    }
}
