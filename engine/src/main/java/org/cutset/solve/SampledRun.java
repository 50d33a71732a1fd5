package org.cutset.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.internal.chains.NetworkKernel;
import org.cutset.internal.pairs.PairValues;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.network.Marginals;
import org.cutset.sampling.Diagnostics;
import org.cutset.spi.mcmc.Chain;
import org.cutset.spi.mcmc.DrawMonitor;
import org.cutset.spi.mcmc.Estimands;
import org.cutset.spi.mcmc.Run;
import org.cutset.spi.mcmc.SecondOpinion;
import org.cutset.spi.mcmc.Summary;
import org.cutset.spi.mcmc.Verdict;

/** Runs the chains of a network's kernel, and keeps their draws if those are wanted. */
final class SampledRun {
    private final ReducedNetwork model;
    private final Run run;
    private final List<List<Draw>> byChain;
    private final Optional<ProportionDraws> counted;
    private final Optional<DrawMonitor> taker;
    private final Optional<PairDraws> paired;

    /**
     * Starts the chains. Every variable is judged, so that a query hides no doubt.
     *
     * @param started when the time limit began, by {@link System#nanoTime}
     */
    SampledRun(NetworkKernel kernel, Method method, Settings settings, boolean keepsDraws, long started) {
        model = kernel.model();
        if (keepsDraws) {
            settings.checkRoomForDraws(model);
        }
        Estimands estimands = new Estimands(
                model.offsets(), positions(model.reported()), positions(model.included()), model.source()::publicName);
        counted = settings.proportions.isEmpty()
                ? Optional.empty()
                : Optional.of(new ProportionDraws(kernel, settings.proportions, settings.effort));
        paired = settings.pairs.map(pairs -> new PairDraws(kernel, method == Method.DIRECT, pairs, settings.effort));
        run = new Run(
                counted.map(ProportionDraws::kernel)
                        .or(() -> paired.map(PairDraws::kernel))
                        .orElse(kernel),
                estimands,
                settings.effort,
                () -> paired.isPresent() ? paired.get().isOver(started) : settings.effort.isOver(started));
        byChain = Stream.<List<Draw>>generate(ArrayList::new)
                .limit(run.chains().size())
                .toList();
        if (keepsDraws) {
            run.listen((number, chain) -> byChain.get(number).add(new Draw(model.network(), configuration(chain))));
        }
        counted.ifPresent(counts -> run.listen((number, chain) -> counts.kept(number, () -> configuration(chain))));
        taker = settings.drawMonitor();
        taker.ifPresent(monitor -> run.listen((number, chain) -> monitor.kept(number, () -> configuration(chain))));
        paired.ifPresent(pairs -> run.listen(pairs::kept));
    }

    /** Runs the chains to their end, under a second opinion. */
    Summary sample(SecondOpinion opinion) {
        SecondOpinion all =
                counted.map(opinion::and).or(() -> paired.map(opinion::and)).orElse(opinion);
        run.consult(taker.map(monitor -> SecondOpinion.doubting(summary -> monitor.doubt(summary.draws))
                        .and(all))
                .orElse(all));
        return run.sample();
    }

    List<Proportion.Interval> intervals(Summary summary) {
        return counted.map(counts -> counts.intervals(summary)).orElse(List.of());
    }

    Optional<PairValues> pairs(Summary summary) {
        return paired.map(pairs -> pairs.values(summary));
    }

    private int[] configuration(Chain chain) {
        int[] states = new int[model.graph().variables()];
        chain.configuration(states);
        model.restoreStates(states);
        return states;
    }

    Run run() {
        return run;
    }

    Marginals marginals(Summary summary) {
        return new StateValues(model, summary.means);
    }

    Accuracy accuracy(Summary summary, List<Diagnostics.Mode> modes) {
        // These come first, so that the second opinions speak of the whole run.
        List<Verdict> more = Stream.concat(
                        counted.stream().flatMap(counts -> counts.verdicts(summary)),
                        paired.stream().map(pairs -> pairs.verdict(summary)))
                .toList();
        Diagnostics diagnostics = run.diagnostics(summary, modes);
        for (Verdict verdict : more) {
            diagnostics = verdict.addedTo(diagnostics);
        }
        return new Accuracy.Sampled(new StateValues(model, summary.errors), diagnostics);
    }

    /** The draws, chain after chain. The chains have also listed those of a round that was cut short. */
    List<Draw> draws(Summary summary) {
        long each = byChain.stream().mapToLong(List::size).sum() > summary.draws
                ? summary.draws / byChain.size()
                : Long.MAX_VALUE;
        return byChain.stream().flatMap(chain -> chain.stream().limit(each)).toList();
    }

    private static int[] positions(boolean[] chosen) {
        return IntStream.range(0, chosen.length).filter(v -> chosen[v]).toArray();
    }
}
