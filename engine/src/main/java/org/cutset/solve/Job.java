package org.cutset.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cutset.internal.problem.ExactDraft;
import org.cutset.internal.problem.Lowered;
import org.cutset.internal.problem.Reduced;
import org.cutset.internal.propagation.Plan;
import org.cutset.internal.propagation.Propagator;
import org.cutset.internal.sampling.Direct;
import org.cutset.internal.sampling.Kernel;
import org.cutset.internal.sampling.Summary;
import org.cutset.network.Marginals;
import org.cutset.network.Network;

/** One call of a solver: prepares the method, and runs it. */
final class Job {
    private final long started = System.nanoTime();
    private final Settings settings;
    private final boolean keepsDraws;
    private final Reduced model;
    private long compiled;
    private String reason = "";

    Job(Network network, Settings settings, boolean keepsDraws) {
        this.settings = settings;
        this.keepsDraws = keepsDraws;
        Lowered source = Lowered.of(network);
        model = Reduced.of(
                source, source.resolve(settings.evidence), Reduced.queried(network, settings.query), new int[0]);
    }

    Solution run() {
        return onTree(ExactDraft.forOneUse(model));
    }

    private Solution onTree(ExactDraft draft) {
        Plan plan = draft.build(settings.memory);
        compiled = System.nanoTime();
        Propagator propagator = model.collect(plan, settings.memory);
        Optional<LogLikelihood> logLikelihood = Optional.of(LogLikelihood.exactly(propagator.logTotal()));
        if (keepsDraws || settings.method == Method.DIRECT) {
            return sampled(Method.DIRECT, new Direct(model, propagator), _run -> logLikelihood);
        }
        double[] marginals = new double[model.stateCount()];
        propagator.distribute(marginals, model.stepsTowardQuery(plan));
        return solution(
                Method.EXACT, new StateValues(model, marginals), new Accuracy.Exact(), logLikelihood, List.of());
    }

    private Solution sampled(Method method, Kernel kernel, Function<Run, Optional<LogLikelihood>> logLikelihood) {
        Run run = new Run(kernel, settings, started);
        if (keepsDraws) {
            run.keepDraws();
        }
        Summary summary = run.sample();
        return solution(
                method,
                new StateValues(kernel.model(), summary.means),
                run.accuracy(summary),
                logLikelihood.apply(run),
                run.draws());
    }

    private Solution solution(
            Method method,
            Marginals marginals,
            Accuracy accuracy,
            Optional<LogLikelihood> logLikelihood,
            List<Draw> draws) {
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
