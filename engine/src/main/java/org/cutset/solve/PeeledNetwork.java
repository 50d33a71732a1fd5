package org.cutset.solve;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cutset.LimitExceededException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.internal.compile.ConditioningSets;
import org.cutset.internal.core.Core;
import org.cutset.internal.moves.BlockGibbs;
import org.cutset.internal.moves.BlocksAndEsip;
import org.cutset.internal.moves.CoreKernel;
import org.cutset.internal.moves.Esip;
import org.cutset.internal.moves.NetworkKernel;
import org.cutset.internal.moves.SheehanThomas;
import org.cutset.internal.moves.SiteGibbsKernel;
import org.cutset.internal.moves.StartSearch;
import org.cutset.internal.moves.Tempered;
import org.cutset.internal.problem.ExactDraft;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.propagation.Plan;
import org.cutset.internal.propagation.Propagator;
import org.cutset.internal.schedule.EsipProposal;
import org.cutset.internal.schedule.IterativePeeling;
import org.cutset.internal.schedule.ProposalChoice;
import org.cutset.sampling.Effort;
import org.cutset.spi.graph.CutsetLimit;
import org.jspecify.annotations.Nullable;

/** A model peeled as far as the settings allow, with its loopy messages: what every approximate method starts from. */
final class PeeledNetwork {

    /** Unless a cutset is asked for, variables of many states get no larger cliques than two alleles would. */
    private static final CutsetLimit USUAL = new CutsetLimit(7, 6561);

    /**
     * With more entries than this in the core's tables, every sweep and block is slow, and a narrow peeling does
     * better.
     */
    private static final double HEAVY_CORE = 2e6;

    private static final CutsetLimit NARROW = new CutsetLimit(4, 243);

    /** A few seconds of sweeps. */
    private static final double MESSAGE_WORK = 3e9;

    private final ReducedNetwork model;
    private final Settings settings;
    private final Effort effort;
    private final CutsetLimit limit;
    private final Core core;
    private final long peeledAt;
    private final IterativePeeling messages;
    private @Nullable ProposalChoice proposalChoice;
    private @Nullable Propagator collected;

    PeeledNetwork(ReducedNetwork model, Settings settings, BooleanSupplier stop) {
        this.model = model;
        this.settings = settings;
        effort = settings.effort;
        CutsetLimit chosen = settings.cutset.isPresent() ? CutsetLimit.of(settings.cutset.getAsInt()) : USUAL;
        Plan.Draft draft = Core.peel(model, chosen, effort.memory());
        if (chosen.equals(USUAL) && draft.coreEntries() > HEAVY_CORE) {
            chosen = NARROW;
            draft = Core.peel(model, chosen, effort.memory());
        }
        limit = chosen;
        core = new Core(model, draft.build(), effort.memory());
        peeledAt = System.nanoTime();
        messages = new IterativePeeling(core, MESSAGE_WORK, stop);
    }

    /** When the peeling ended and the messages began, by {@link System#nanoTime}. */
    long peeledAt() {
        return peeledAt;
    }

    /** Whether everything was peeled, so that nothing is approximate. */
    boolean isWhole() {
        return core.graph().variables() == 0;
    }

    ReducedNetwork model() {
        return model;
    }

    IterativePeeling messages() {
        return messages;
    }

    synchronized ProposalChoice proposalChoice() {
        if (proposalChoice == null) {
            proposalChoice = ProposalChoice.of(core, messages, limit, effort.memory());
        }
        return proposalChoice;
    }

    private EsipProposal proposal() {
        return proposalChoice().proposal();
    }

    /** The kernel of a method that runs Markov chains. */
    NetworkKernel kernel(Method method) {
        return switch (method) {
            case ESIP -> new CoreKernel(core, this::start, new Esip(proposal()));
            case BLOCKS -> blocks(false);
            case TEMPERED -> tempered();
            case SIRE_BLOCKS, SCALAR_GIBBS ->
                new SiteGibbsKernel(Core.unpeeled(model, effort.memory()), method == Method.SIRE_BLOCKS, this::start);
            case SHEEHAN_THOMAS -> {
                Core whole = Core.unpeeled(model, effort.memory());
                yield new CoreKernel(whole, this::start, new SheehanThomas(whole.graph()));
            }
            case AUTO, EXACT, DIRECT, ITERATIVE_PEELING ->
                throw new IllegalArgumentException(method + " runs no Markov chain");
        };
    }

    NetworkKernel blocks(boolean withProposals) {
        BlockGibbs blocks = draftBlocks(core, messages, 1).build();
        return new CoreKernel(
                core, this::start, withProposals ? new BlocksAndEsip(blocks, new Esip(proposal())) : blocks);
    }

    Blocking blocking() {
        int uncertain = (int) IntStream.range(0, model.graph().variables())
                .filter(v -> model.included()[v] && model.graph().sizes()[v] > 1)
                .count();
        int inCore = core.graph().variables();
        return new Blocking(
                uncertain,
                inCore,
                draftBlocks(core, messages, 1).blocks().stream()
                        .map(block -> new Blocking.Part(
                                block.free(),
                                1 - (inCore - block.free()) / Math.max(1.0, uncertain),
                                block.largestCutset()))
                        .toList());
    }

    /** A legal configuration of the model's live states, drawn from the proposal. */
    int[] start(SplittableRandom random) {
        return new StartSearch(core, proposal()).find(random).orElseGet(() -> exactStart(random));
    }

    /** Where the junction tree fits, it finds a start or proves that there is none. */
    private int[] exactStart(SplittableRandom random) {
        int[] states = new int[model.graph().variables()];
        collected().newRandomPropagation().draw(random, states, null);
        return states;
    }

    private synchronized Propagator collected() {
        if (collected == null) {
            ExactDraft draft = ExactDraft.forOneUse(model);
            if (!draft.fits(effort.memory())) {
                throw new LimitExceededException(
                                "no configuration that fits the data was found, though none was proved impossible")
                        .withRemedy(
                                Remedy.of("try a larger %s, or allow for errors in the data", Setting.CUTSET.any()));
            }
            collected = model.collect(draft.build(effort.memory()), effort.memory());
        }
        return collected;
    }

    private NetworkKernel tempered() {
        ReducedNetwork withAllStates = model.withAllStates();
        int levels = Tempered.ladder(model.given().size()).length;
        Plan plan =
                Core.peel(withAllStates, limit, effort.memory() / (levels + 1)).build();
        Core cold = new Core(withAllStates, plan, effort.memory());
        ConditioningSets choice = draftBlocks(cold, new IterativePeeling(cold, MESSAGE_WORK / 10, () -> false), levels)
                .choice();
        Function<SplittableRandom, int[]> starts = random -> {
            int[] states = start(random);
            model.restoreStates(states);
            return states;
        };
        return new CoreKernel(cold, starts, new Tempered(cold, plan, choice, effort.memory()));
    }

    private BlockGibbs.Draft draftBlocks(Core of, IterativePeeling guide, int levels) {
        CutsetLimit ofBlocks = settings.cutset.isPresent() ? limit : CutsetLimit.ofEntries(limit.entries());
        return BlockGibbs.Draft.within(
                of.graph(),
                ofBlocks,
                ConditioningSets.uncertainties(of.offsets(), guide.beliefs()),
                (double) effort.memory() / 2 / (effort.chains() + 1) / levels);
    }
}
