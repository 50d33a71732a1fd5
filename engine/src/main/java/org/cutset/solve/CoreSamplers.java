package org.cutset.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cutset.internal.chains.CoreKernel;
import org.cutset.internal.chains.ForwardKernel;
import org.cutset.internal.chains.NetworkKernel;
import org.cutset.internal.chains.SiteGibbsKernel;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.internal.core.Core;
import org.cutset.internal.modes.CooledStates;
import org.cutset.internal.modes.ModeJumps;
import org.cutset.internal.modes.ModeSearch;
import org.cutset.internal.modes.UnreachedStates;
import org.cutset.internal.moves.BlockGibbs;
import org.cutset.internal.moves.BlocksAndEsip;
import org.cutset.internal.moves.ChainStarts;
import org.cutset.internal.moves.CoupledChains;
import org.cutset.internal.moves.Esip;
import org.cutset.internal.moves.HeatedTables;
import org.cutset.internal.moves.SheehanThomas;
import org.cutset.internal.moves.Tempered;
import org.cutset.internal.moves.WithJumps;
import org.cutset.internal.problem.BarrenVariables;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.problem.StateValues;
import org.cutset.internal.propagation.plan.Plan;
import org.cutset.internal.schedule.EsipProposal;
import org.cutset.internal.schedule.IterativePeeling;
import org.cutset.internal.schedule.ProposalChoice;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Effort;
import org.cutset.spi.mcmc.ImportanceWeights;
import org.cutset.spi.mcmc.PreparedMove;
import org.cutset.spi.mcmc.Run;
import org.cutset.spi.mcmc.convergence.SecondOpinion;
import org.cutset.spi.mcmc.convergence.StuckChains;
import org.cutset.spi.mcmc.convergence.Summary;

/** The samplers of a peeled model. All are guided by its heaviest mode, and are judged by the same second opinion. */
final class CoreSamplers {
    /** A proposal that is accepted less often than this is not worth making between blocks. */
    private static final double HOPELESS = 0.005;

    /** Proposals that are accepted this often reach every state that is likely both by their messages and in truth. */
    private static final double OFTEN = 0.1;

    /** How many other proposals, jumps between heavy modes and moves of heated chains follow each move, at least. */
    private static final double PROPOSAL_RATE = 0.25;

    private static final double JUMP_RATE = 1;
    private static final double SWAP_RATE = 0.25;

    /** With fewer effective weights than this, their spread says little of their mean's error. */
    private static final double LEAST_WEIGHTS = 100;

    /** If proposals miss more of the likelihood than this, the error is no longer about the share missed. */
    private static final double MOST_MISSED = 0.1;

    private final PeeledNetwork peeled;
    private final Core core;
    private final Effort effort;
    private final SetUpBudget budget;
    private final ModeSearch search;
    private final IterativePeeling guide;
    private final ProposalChoice choice;
    private final ChainStarts starts;

    /** A kernel, with the second opinion on its runs and the jumps that its chains make. */
    record Sampler(NetworkKernel kernel, Function<ReducedNetwork, SecondOpinion> opinion, ModeJumps jumps) {
        /** The same, with the barren variables drawn after the chains' own. */
        Sampler drawing(BarrenVariables barren) {
            return new Sampler(ForwardKernel.ofChain(kernel, barren), opinion, jumps);
        }
    }

    CoreSamplers(PeeledNetwork peeled, Effort effort, SetUpBudget budget) {
        this.peeled = peeled;
        this.effort = effort;
        this.budget = budget;
        core = peeled.core();
        search = new ModeSearch(
                core, peeled.messages(), budget.forModes(), (double) effort.memory() / 8, budget.isOver());
        guide = search.modes().get(0).messages();
        choice = ProposalChoice.of(core, guide, peeled.limit(), effort.memory(), budget.scale());
        starts = new ChainStarts(core, choice.proposal(), effort, budget.isOver());
    }

    /** About what share of ESIP's proposals would be accepted within the heaviest mode. */
    double acceptance() {
        return choice.acceptance();
    }

    /** Whether the search found no mode but one that is of any weight. */
    boolean hasOneMode() {
        return search.hasOneMode();
    }

    /** The sampler of a method that runs Markov chains. */
    Sampler sampler(Method method) {
        return switch (method) {
            case ESIP -> jumping(esip -> esip, List.of());
            case BLOCKS -> blocks(false);
            case TEMPERED -> withoutJumps(tempered());
            case SIRE_BLOCKS, SCALAR_GIBBS ->
                withoutJumps(new SiteGibbsKernel(
                        Core.unpeeled(core.model(), effort.memory()), method == Method.SIRE_BLOCKS, starts::find));
            case SHEEHAN_THOMAS -> {
                Core whole = Core.unpeeled(core.model(), effort.memory());
                yield withoutJumps(new CoreKernel(whole, starts::find, new SheehanThomas(whole.graph())));
            }
            case AUTO, EXACT, SLICED, DIRECT, ITERATIVE_PEELING ->
                throw new IllegalArgumentException(method + " runs no Markov chain");
        };
    }

    /** Blocks alone need not reach every state, so a few proposals come between them even where not many do. */
    Sampler blocks(boolean withManyProposals) {
        BlockGibbs blocks = peeled.draftBlocks(core, search.meanBeliefs(), 1).build();
        if (withManyProposals) {
            return jumping(esip -> new BlocksAndEsip(blocks, esip), List.of());
        }
        return jumping(_esip -> blocks, acceptance() < HOPELESS ? List.of() : List.of(choice.proposal()));
    }

    /** Chains that make a usual move, which may use ESIP, and after it some other proposals and the jumps. */
    private Sampler jumping(Function<Esip, PreparedMove> usual, List<EsipProposal> best) {
        ModeJumps jumps = new ModeJumps(
                core, search.modes(), choice.proposal(), peeled.limit(), effort.memory(), budget.isOver());
        List<EsipProposal> defensive =
                acceptance() < HOPELESS || budget.isOver().getAsBoolean()
                        ? List.of()
                        : ProposalChoice.defensive(core, guide, peeled.limit(), effort.memory());
        PreparedMove proposing = WithJumps.of(
                usual.apply(new Esip(choice.proposal())),
                Stream.concat(best.stream(), defensive.stream()).map(Esip::new).toList(),
                PROPOSAL_RATE);
        PreparedMove jumping = WithJumps.of(proposing, jumps.moves(), hasOneMode() ? PROPOSAL_RATE : JUMP_RATE);
        Optional<CoupledChains> heated = HeatedTables.of(core.graph(), (double) effort.memory() / 8, budget.isOver());
        return new Sampler(
                new CoreKernel(
                        core,
                        starts::find,
                        WithJumps.of(jumping, heated.stream().toList(), SWAP_RATE),
                        jumps),
                sampled -> heated.<SecondOpinion>map(CooledStates::new)
                        .orElseGet(() ->
                                withoutHeat("heated chains would be too many, or too large for the memory budget"))
                        .and(secondOpinion(sampled, jumps, acceptance())),
                jumps);
    }

    private Sampler withoutJumps(NetworkKernel kernel) {
        return new Sampler(
                kernel,
                sampled ->
                        withoutHeat("this method has no heated chains").and(secondOpinion(sampled, ModeJumps.NONE, 0)),
                ModeJumps.NONE);
    }

    /**
     * Under strong couplings the messages can miss any mode, so they are trusted alone only if they settle on one that
     * fits.
     */
    private SecondOpinion withoutHeat(String why) {
        boolean areTrusted = peeled.messages().isSettled() && hasOneMode() && acceptance() > OFTEN;
        return areTrusted || !HeatedTables.areNeeded(core.graph())
                ? SecondOpinion.NONE
                : SecondOpinion.doubting("the couplings are so strong that a mode may have been missed, and " + why);
    }

    private NetworkKernel tempered() {
        ReducedNetwork withAllStates = core.model().withAllStates();
        int levels = Tempered.ladder(withAllStates.given().size()).length;
        Plan plan = Core.peel(withAllStates, peeled.limit(), effort.memory() / (levels + 1))
                .build();
        Core cold = new Core(withAllStates, plan, effort.memory());
        IterativePeeling messages = new IterativePeeling(cold, budget.forMessages() / 10, budget.isOver());
        ConditioningSets blocks =
                peeled.draftBlocks(cold, messages.beliefs(), levels).choice();
        Function<SplittableRandom, int[]> renumbered = random -> {
            int[] states = starts.find(random);
            core.model().restoreStates(states);
            return states;
        };
        return new CoreKernel(cold, renumbered, Tempered.of(cold, plan, blocks, effort.memory()));
    }

    /** Holds a run to the weights of the core's states, and to the guide too if hardly any proposal is accepted. */
    private SecondOpinion secondOpinion(ReducedNetwork sampled, ModeJumps jumps, double accepted) {
        SecondOpinion weights = new UnreachedStates(search, jumps, sampled, accepted > OFTEN, budget.isOver());

        return accepted >= HOPELESS
                ? weights
                : weights.and(new StuckChains(
                        sampled.offsets(),
                        core.model().includedVariables(),
                        new StateValues(core.model(), guide.marginals()).over(sampled)));
    }

    /** The modes between which the chains of a run have jumped. */
    List<Diagnostics.Mode> modes(ModeJumps jumps, Summary summary) {
        return jumps.describe(core, summary);
    }

    /**
     * Proposals weigh only the heaviest mode, so beside others their mean would be too low, and seem precise. The
     * chains show how much they miss, whether or not the search knew of it.
     */
    LogLikelihood logLikelihood(Run run, ModeJumps jumps, Summary summary) {
        ImportanceWeights weights = new ImportanceWeights();
        run.chains().forEach(chain -> chain.weights().ifPresent(weights::addAll));
        double share = jumps.shareOfHeaviest(summary);
        if (peeled.isWhole() || weights.effectiveCount() < LEAST_WEIGHTS) {
            return new LogLikelihood(guide.logLikelihood() - Math.log(share), peeled.isWhole(), OptionalDouble.empty());
        }
        double missed = weights.missedShare();
        if (1 - share > weights.standardError() || missed > MOST_MISSED) {
            double reached = Math.max(summary.leastError(), 1 - missed);
            return new LogLikelihood(weights.logMean() - Math.log(reached), false, OptionalDouble.empty());
        }
        double error = Math.max(summary.leastError(), Math.hypot(weights.standardError(), missed));
        return new LogLikelihood(weights.logMean(), false, OptionalDouble.of(error));
    }
}
