package org.cutset.trait.internal.genotypes;

import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.cutset.internal.compile.CliqueForest;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.compile.Triangulation;
import org.cutset.internal.core.Core;
import org.cutset.internal.moves.Configuration;
import org.cutset.internal.moves.VariableFactors;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.propagation.Plan;
import org.cutset.internal.schedule.EsipProposal;
import org.cutset.internal.schedule.IterativePeeling;
import org.cutset.internal.schedule.ProposalChoice;
import org.cutset.network.Model;
import org.cutset.spi.graph.CutsetLimit;

/**
 * ESIP for one locus of several (Totir et al. 2003). The core's proposal is made once, with the other loci taken as
 * noise. It is corrected, and the peeled part is drawn, under the likelihoods of the moment.
 */
public final class LocusEsip {
    private static final double MESSAGE_WORK = 1e9;

    private final LocusGraph locus;
    private final Triangulation order;
    private final CutsetLimit width;
    private final long memory;
    private final GenotypeBlock peeled;

    /** Peels the lineage, within this many bytes for each chain. */
    public LocusEsip(Lineage lineage, int cutset, long memory) {
        this.memory = memory;
        locus = new LocusGraph(lineage);
        width = GenotypeBlocks.width(cutset);
        order = GenotypeBlocks.peel(locus, cutset);
        peeled = new GenotypeBlock(locus, order, (double) memory);
    }

    /** Makes a move for each chain, given a model of the informative individuals at this locus alone. */
    public Supplier<GenotypeMove> moves(Supplier<Model> alone) {
        if (peeled.conditioned().length == 0) {
            return new GenotypeBlocks(List.of(peeled))::newMove;
        }
        Model model = alone.get();
        NetworkGraph source = NetworkGraph.of(model.network());
        ReducedNetwork reduced = ReducedNetwork.of(
                        source,
                        source.resolve(model.evidence()),
                        ReducedNetwork.queried(model.network(), List.of()),
                        new int[0])
                .withAllStates();
        MoralGraph moral = MoralGraph.of(reduced.graph());
        Core core = new Core(
                reduced,
                new Plan.Draft(new CliqueForest(moral, Triangulation.inOrder(moral, order.order()))).build(),
                memory);
        EsipProposal proposal = ProposalChoice.of(
                        core, new IterativePeeling(core, MESSAGE_WORK, () -> false), width, memory)
                .proposal();
        VariableFactors sites = new VariableFactors(core.graph());
        return () -> new Move(core, proposal.newWalker(), new Configuration(sites, new int[core.members().length]));
    }

    private final class Move implements GenotypeMove {
        private final Core core;
        private final EsipProposal.Walker walker;
        private final Configuration guide;
        private final GenotypeBlock.Workspace block = peeled.newWorkspace();
        private final int[] proposed;

        Move(Core core, EsipProposal.Walker walker, Configuration guide) {
            this.core = core;
            this.walker = walker;
            this.guide = guide;
            proposed = new int[core.members().length];
        }

        @Override
        public boolean draw(LocusState gene, RandomGenerator random) {
            int[] current = core.within(gene.genotypes);
            double before = block.collect(gene) - logProposal(current, walker.logWeight(current));
            double weight = walker.draw(random, proposed);
            boolean accepted = weight > Double.NEGATIVE_INFINITY
                    && random.nextDouble() < Math.exp(set(gene, proposed) - logProposal(proposed, weight) - before);
            if (!accepted) {
                set(gene, current);
            }
            block.drawFree(gene, random);
            for (int i : core.members()) {
                gene.conditionals[3 * i + gene.genotypes[i]]++;
            }
            return accepted;
        }

        /** A walker's weight is the guiding model's probability over the proposal's, up to a constant. */
        private double logProposal(int[] states, double logWeight) {
            guide.load(states);
            return guide.logWeight() - logWeight;
        }

        private double set(LocusState gene, int[] states) {
            for (int i = 0; i < states.length; i++) {
                gene.genotypes[core.members()[i]] = states[i];
            }
            return block.recollect(gene);
        }
    }
}
