package org.cutset.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cutset.internal.problem.Reduced;
import org.cutset.internal.sampling.Chain;
import org.cutset.internal.sampling.ChainRunner;
import org.cutset.internal.sampling.Kernel;
import org.cutset.internal.sampling.Summary;
import org.cutset.network.Marginals;

/** One run of chains under a solver's settings, from their start to the verdict. */
final class Run implements ChainRunner.Judge {
    private final Kernel kernel;
    private final Settings settings;
    private final long started;
    private final Optional<Marginals> guide;
    private final ChainRunner runner;
    private final List<List<Draw>> drawsByChain = new ArrayList<>();

    /**
 * Starts the chains.
 *
 * @param started the reading of {@link System#nanoTime} from which time counts
 * @param guide approximate marginals, by which to tell that a chain is stuck
 */
Run(Kernel kernel, Settings settings, long started, Optional<Marginals> guide) {
        this.kernel = kernel;
        this.settings = settings;
        this.started = started;
        this.guide = guide;
        runner = new ChainRunner(
                kernel,
                (int) Math.min(settings.chains, settings.draws.orElse(Long.MAX_VALUE)),
                settings.seed,
                settings.threads,
                settings.memory,
                this);
    }

    @Override
    public boolean mustStop() {
        return settings.isOver(started);
    }

    @Override
    public boolean isSatisfied(Summary summary) {
        Verdict verdict = verdict(summary);
        settings.monitor.progress(summary.draws, verdict.maxMcse());
        return verdict.maxMcse() < settings.wantedPrecision()
                && verdict.doubts().isEmpty();
    }

    /** Keeps each draw from now on. */
    void keepDraws() {
        Reduced model = kernel.model();
        settings.checkRoomForDraws(model);
        runner.chains().forEach(_chain -> drawsByChain.add(new ArrayList<>()));
        runner.listen((number, chain) -> {
            int[] states = new int[model.graph().variables()];
            chain.configuration(states);
            model.restoreStates(states);
            drawsByChain.get(number).add(new Draw(model.network(), states));
        });
    }

    List<Draw> draws() {
        return drawsByChain.stream().flatMap(List::stream).toList();
    }

    List<Chain> chains() {
        return runner.chains();
    }

    Summary sample() {
        if (settings.draws.isEmpty()) {
            return runner.runUntilSatisfied(settings.burnIn);
        }
        long draws = settings.draws.getAsLong();
        return runner.runFor(draws, settings.burnIn.orElse(Math.max(100, draws / chains().size() / 10)));
    }

    Accuracy accuracy(Summary summary) {
        Verdict verdict = verdict(summary);
        Diagnostics.Ending ending =
                settings.draws.isPresent() ? Diagnostics.Ending.DRAWS : Diagnostics.Ending.PRECISION;
        if (runner.wasCutShort()) {
            ending = settings.monitor.isCancelled() ? Diagnostics.Ending.CANCELLED : Diagnostics.Ending.TIME_LIMIT;
        }
        List<String> doubts = verdict.doubts();
        if (doubts.isEmpty() && runner.wasCutShort() && !runner.isLongEnough()) {
            doubts = List.of("the run was too short to judge");
        }
        
        Diagnostics diagnostics = new Diagnostics(
                summary.draws,
                chains().size(),
                verdict.maxMcse(),
                verdict.minEss(),
                verdict.maxRhat(), rejectionRate(),
                settings.seed,
                ending,
                verdict.worst(),
                doubts);
        return new Accuracy.Sampled(new StateValues(kernel.model(), summary.errors), diagnostics);
    }

    private Verdict verdict(Summary summary) {
        // Independent proposals that are often accepted reach every state that matters, whatever the guide says of it.
boolean reachesAll = chains().get(0).weights().isPresent() && rejectionRate() < 0.9;
return new Verdict(kernel.model(), summary, settings.wantedPrecision(), guide.filter(_guide -> !reachesAll));
}

private double rejectionRate() {
    return chains().stream().mapToDouble(Chain::rejectionRate).average().orElse(0);
}
}
