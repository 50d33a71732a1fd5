package org.cutset.solve;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.internal.moves.DirectSampling;
import org.cutset.internal.moves.ExactMarginals;
import org.cutset.internal.moves.ForwardKernel;
import org.cutset.internal.moves.NetworkKernel;
import org.cutset.internal.problem.BarrenVariables;
import org.cutset.internal.problem.ExactDraft;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.internal.propagation.Plan;
import org.cutset.internal.propagation.Propagator;
import org.cutset.internal.schedule.IterativePeeling;
import org.cutset.network.Marginals;
import org.cutset.network.Network;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Effort;
import org.cutset.spi.mcmc.Estimands;
import org.cutset.spi.mcmc.ImportanceWeights;
import org.cutset.spi.mcmc.Run;
import org.cutset.spi.mcmc.StuckChains;
import org.cutset.spi.mcmc.Summary;
import org.cutset.spi.text.Limits;

/** One call of a solver: prepares the method, and runs it. */
final class SolverRun {
    /** With fewer effective weights than this, their spread says little of their mean's error. */
    private static final double LEAST_WEIGHTS = 100;

    /** A tree of more entries takes several seconds at least, which an easy sampler beats. */
    private static final double SLOW_TREE = 5e8;

    /** The tree of a sampled run's informative part may have so many entries for each second that is allowed. */
    private static final double ENTRIES_PER_SECOND = 3e7;

    private final long started = System.nanoTime();
    private final Settings settings;
    private final Effort effort;
    private final boolean keepsDraws;
    private final ReducedNetwork model;
    private long compiled;
    private String reason = "";

    SolverRun(Network network, Settings settings, boolean keepsDraws) {
        this.settings = settings;
        effort = settings.effort;
        this.keepsDraws = keepsDraws;
        NetworkGraph source = NetworkGraph.of(network);
        model = ReducedNetwork.of(
                source, source.resolve(settings.evidence), ReducedNetwork.queried(network, settings.query), new int[0]);
    }

    Solution run() {
        return switch (settings.method) {
            case AUTO -> auto();
            case EXACT, DIRECT -> onTree(ExactDraft.forOneUse(model));
            case ITERATIVE_PEELING -> iterativePeeling(peel(model));
            case SIRE_BLOCKS, SCALAR_GIBBS, SHEEHAN_THOMAS -> {
                PeeledNetwork peeled = peel(model);
                yield onChains(settings.method, peeled.kernel(settings.method), peeled);
            }
            case ESIP, BLOCKS, TEMPERED -> {
                BarrenVariables barren = new BarrenVariables(model);
                PeeledNetwork peeled = peel(barren.informative());
                // Heat brings back the states that the findings rule out.
                BarrenVariables drawn =
                        settings.method == Method.TEMPERED ? new BarrenVariables(model.withAllStates()) : barren;
                yield onChains(settings.method, ForwardKernel.ofChain(peeled.kernel(settings.method), drawn), peeled);
            }
        };
    }

    Blocking blocking() {
        return peel(new BarrenVariables(model).informative()).blocking();
    }

    private PeeledNetwork peel(ReducedNetwork part) {
        return new PeeledNetwork(part, settings, () -> effort.isOver(started));
    }

    private Solution auto() {
        ExactDraft whole = ExactDraft.forOneUse(model);
        boolean fits = whole.fits(effort.memory());
        if (fits && (keepsDraws || whole.entries() < SLOW_TREE)) {
            return onTree(whole);
        }
        String notExact = fits
                ? "exact inference fits, but its " + Limits.bytes(whole.bytes())
                        + " would take far longer than sampling"
                : whole.excess(effort.memory());
        BarrenVariables barren = new BarrenVariables(model);
        Optional<ExactDraft> part = Optional.of(barren)
                .filter(some -> some.uncertain().length > 0)
                .map(some -> ExactDraft.quickly(some.informative()))
                .filter(draft ->
                        draft.fits(effort.memory()) && draft.entries() < ENTRIES_PER_SECOND * effort.seconds());
        if (part.isPresent() && part.get().entries() < SLOW_TREE) {
            return forwardFromTree(part.get(), barren, notExact);
        }
        PeeledNetwork peeled = peel(barren.informative());
        if ((fits || part.isPresent()) && !Pilot.isEasy(peeled)) {
            return fits ? onTree(whole) : forwardFromTree(part.get(), barren, notExact);
        }
        Pilot pilot = Pilot.choose(peeled);
        explain(notExact + "; " + pilot.why());
        return onChains(pilot.method(), ForwardKernel.ofChain(pilot.kernel(), barren), peeled);
    }

    private void explain(String why) {
        reason = why;
        effort.monitor().chose(reason);
    }

    private Solution forwardFromTree(ExactDraft draft, BarrenVariables barren, String notExact) {
        explain(notExact + "; chose direct, since all that has data below it can be solved exactly");
        Plan plan = draft.build(effort.memory());
        compiled = System.nanoTime();
        Propagator propagator = barren.informative().collect(plan, effort.memory());
        LogLikelihood logLikelihood = LogLikelihood.exactly(propagator.logTotal());
        NetworkKernel direct = ForwardKernel.ofDraws(new ExactMarginals(barren.informative(), propagator), barren);
        return sampled(Method.DIRECT, direct, start(direct, Optional.empty()), () -> logLikelihood);
    }

    private Solution onTree(ExactDraft draft) {
        Plan plan = draft.build(effort.memory());
        compiled = System.nanoTime();
        Propagator propagator = model.collect(plan, effort.memory());
        LogLikelihood logLikelihood = LogLikelihood.exactly(propagator.logTotal());
        if (keepsDraws || settings.method == Method.DIRECT) {
            NetworkKernel direct = new DirectSampling(model, propagator);
            return sampled(Method.DIRECT, direct, start(direct, Optional.empty()), () -> logLikelihood);
        }
        double[] marginals = new double[model.stateCount()];
        propagator.distribute(marginals, model.stepsTowardQuery(plan));
        return solution(
                Method.EXACT, new StateValues(model, marginals), new Accuracy.Exact(), logLikelihood, List.of());
    }

    private Solution iterativePeeling(PeeledNetwork peeled) {
        compiled = peeled.peeledAt();
        IterativePeeling messages = peeled.messages();
        Accuracy accuracy = peeled.isWhole()
                ? new Accuracy.Exact()
                : new Accuracy.Approximate(messages.sweeps(), messages.residual(), messages.isSettled());
        List<Draw> draws = new ArrayList<>();
        if (keepsDraws) {
            settings.checkRoomForDraws(model);
            SplittableRandom random = new SplittableRandom(effort.seed());
            while (draws.size() < effort.draws().orElseThrow() && (draws.isEmpty() || !effort.isOver(started))) {
                int[] states = peeled.start(random);
                model.restoreStates(states);
                draws.add(new Draw(model.network(), states));
            }
        }
        return solution(
                Method.ITERATIVE_PEELING, new StateValues(model, messages.marginals()), accuracy, bethe(peeled), draws);
    }

    private Solution onChains(Method method, NetworkKernel kernel, PeeledNetwork peeled) {
        StateValues guide = new StateValues(peeled.model(), peeled.messages().marginals());
        compiled = System.nanoTime();
        Run run = start(kernel, Optional.of(guide));
        return sampled(method, kernel, run, () -> {
            ImportanceWeights weights = new ImportanceWeights();
            run.chains().forEach(chain -> chain.weights().ifPresent(weights::addAll));
            return weights.effectiveCount() < LEAST_WEIGHTS || peeled.isWhole()
                    ? bethe(peeled)
                    : new LogLikelihood(weights.logMean(), false, OptionalDouble.of(weights.standardError()));
        });
    }

    private static LogLikelihood bethe(PeeledNetwork peeled) {
        return new LogLikelihood(peeled.messages().logLikelihood(), peeled.isWhole(), OptionalDouble.empty());
    }

    private Solution sampled(Method method, NetworkKernel kernel, Run run, Supplier<LogLikelihood> logLikelihood) {
        List<List<Draw>> draws = keepsDraws ? keepDraws(run, kernel.model()) : List.of();
        Summary summary = run.sample();
        Diagnostics diagnostics = run.diagnostics(summary);
        // The chains have also listed the draws of a round that was cut short, which no estimate counts.
        long each = draws.stream().mapToLong(List::size).sum() > diagnostics.draws()
                ? diagnostics.draws() / draws.size()
                : Long.MAX_VALUE;
        return solution(
                method,
                new StateValues(kernel.model(), summary.means),
                new Accuracy.Sampled(new StateValues(kernel.model(), summary.errors), diagnostics),
                logLikelihood.get(),
                draws.stream().flatMap(chain -> chain.stream().limit(each)).toList());
    }

    private Run start(NetworkKernel kernel, Optional<StateValues> guide) {
        ReducedNetwork of = kernel.model();
        int count = of.graph().variables();
        Estimands estimands = new Estimands(
                of.offsets(),
                IntStream.range(0, count).filter(v -> of.reported()[v]).toArray(),
                IntStream.range(0, count).filter(v -> of.included()[v]).toArray(),
                v -> of.network().variables().get(v).name());
        Run run = new Run(kernel, estimands, effort, () -> effort.isOver(started));
        guide.ifPresent(marginals -> {
            int[] guided = IntStream.range(0, count)
                    .filter(v -> marginals.model().included()[v])
                    .toArray();
            StuckChains unreached =
                    new StuckChains(new Estimands(of.offsets(), guided, guided, estimands.names()), marginals.over(of));
            run.consult(summary -> run.acceptsProposals() ? new int[0] : unreached.stuck(summary));
        });
        return run;
    }

    /** Lists that the chains will each fill with their draws. */
    private List<List<Draw>> keepDraws(Run run, ReducedNetwork of) {
        settings.checkRoomForDraws(of);
        List<List<Draw>> byChain = Stream.<List<Draw>>generate(ArrayList::new)
                .limit(run.chains().size())
                .toList();
        run.listen((number, chain) -> {
            int[] states = new int[of.graph().variables()];
            chain.configuration(states);
            of.restoreStates(states);
            byChain.get(number).add(new Draw(of.network(), states));
        });
        return byChain;
    }

    private Solution solution(
            Method method, Marginals marginals, Accuracy accuracy, LogLikelihood logLikelihood, List<Draw> draws) {
        return new Solution(
                method,
                reason,
                marginals,
                accuracy,
                logLikelihood,
                draws,
                Duration.ofNanos(compiled - started),
                Duration.ofNanos(System.nanoTime() - compiled));
    }
}
