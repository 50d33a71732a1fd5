package org.cutset.trait.internal.genotypes;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;
import org.cutset.internal.compile.CliqueForest;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.compile.Triangulation;
import org.cutset.internal.propagation.FactorTables;
import org.cutset.internal.propagation.Plan;
import org.cutset.internal.propagation.Propagator;
import org.cutset.internal.propagation.RandomPropagation;
import org.cutset.spi.numeric.LogProduct;
import org.cutset.spi.text.Limits;

/** The engine's plan for all informative individuals but a conditioning set. Immutable. */
public final class GenotypeBlock {
    private final LocusGraph locus;
    private final int[] conditioned;
    private final int[] free;
    private final int[] summed;
    private final Plan plan;

    /**
     * Compiles the plan.
     *
     * @param steps eliminates the free individuals
     * @param memory the most bytes for one workspace
     */
    GenotypeBlock(LocusGraph locus, Triangulation steps, double memory) {
        int[] order = steps.order();
        this.locus = locus;
        boolean[] clamped = new boolean[locus.graph.variables()];
        Arrays.fill(clamped, true);
        Arrays.stream(order).forEach(i -> clamped[i] = false);
        conditioned = IntStream.range(0, clamped.length).filter(i -> clamped[i]).toArray();
        free = Arrays.stream(order).filter(i -> !locus.summed.get(i)).toArray();
        summed = locus.summed.stream().toArray();
        Plan.Draft draft = new Plan.Draft(
                locus.graph, new CliqueForest(MoralGraph.of(locus.graph), steps.without(locus.summed)), clamped);
        if (draft.bytes() > memory || !draft.isAddressable()) {
            throw new LimitExceededException("a block of genotypes needs " + Limits.bytes((long) draft.bytes())
                    + ", and the memory budget leaves " + Limits.bytes((long) memory)
                    + "; lower --cutset or --chains, or raise --memory");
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
        private final Propagator propagator = new Propagator(plan, new FactorTables(locus.graph.tables()));
        private final RandomPropagation randomPropagation = propagator.newRandomPropagation();
        private final SiteMove sites = new SiteMove(false);
        private final double[][] sibTables = new double[locus.sibships.length][9];

        /** The logarithm of the chance of the data and the conditioning set's genotypes. */
        public double collect(LocusState gene) {
            setTables(locus.founders, LocusGraph.founder(gene.frequency()));
            setTables(locus.halfFounders, LocusGraph.halfFounder(gene.frequency()));
            for (int f = 0; f < sibTables.length; f++) {
                LocusGraph.sumOut(locus.sibships[f], gene.likelihoods, sibTables[f]);
                propagator.setTable(f, sibTables[f]);
            }
            for (int i : free) {
                propagator.setLikelihoods(i, gene.likelihoods, 3 * i);
            }
            return recollect(gene);
        }

        /** As {@link #collect}, when only the conditioning set's genotypes have changed. */
        double recollect(LocusState gene) {
            LogProduct likelihood = new LogProduct();
            for (int i : conditioned) {
                propagator.clamp(i, gene.genotypes[i]);
                likelihood.multiply(gene.likelihoods[3 * i + gene.genotypes[i]]);
            }
            propagator.collect();
            return likelihood.log() + propagator.logTotal();
        }

        /** After a collect, draws the block by random propagation, and then each of the conditioning set singly. */
        public void draw(LocusState gene, RandomGenerator random) {
            drawFree(gene, random);
            for (int i : conditioned) {
                sites.draw(gene, i, random);
            }
        }

        void drawFree(LocusState gene, RandomGenerator random) {
            randomPropagation.draw(random, gene.genotypes, gene.conditionals);
            for (int i : summed) {
                sites.draw(gene, i, random);
            }
        }

        private void setTables(int[] factors, double[] table) {
            for (int f : factors) {
                propagator.setTable(f, table);
            }
        }
    }
}
