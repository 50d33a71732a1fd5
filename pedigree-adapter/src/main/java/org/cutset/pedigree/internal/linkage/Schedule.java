package org.cutset.pedigree.internal.linkage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.cutset.internal.problem.Parallel;
import org.cutset.pedigree.linkage.IbdMethod;
import org.cutset.pedigree.linkage.Linkage;
import org.cutset.sampling.Diagnostics;
import org.cutset.sampling.Effort;

/** Shares the time among the sampled stretches, and gathers what is known of every stretch's error. */
final class Schedule {
    private static final int NAMED = 5;

    private final Request request;
    private final Effort effort;
    private final Preparation preparation;
    private final long started;
    private final long compiled = System.nanoTime();
    private final List<Diagnostics> runs = new ArrayList<>();
    private final long sampled;

    Schedule(Request request, Effort effort, Preparation preparation, long started) {
        this.request = request;
        this.effort = effort;
        this.preparation = preparation;
        this.started = started;
        sampled = preparation.stretches().filter(stretch -> !stretch.isExact()).count();
        if (sampled > 0 && request.method() == IbdMethod.AUTO) {
            effort.monitor()
                    .chose("sampling " + sampled / preparation.chromosomes.size() + " of " + preparation.families.size()
                            + " connected families, which are too large for exact work");
        }
    }

    long sampled() {
        return sampled;
    }

    /** Says when the next sampled stretch has used its share of the time that is left. */
    BooleanSupplier nextDeadline() {
        long now = System.nanoTime();
        double share = (effort.seconds() * 1e9 - (double) (now - started)) / (double) (sampled - runs.size());
        return () -> effort.monitor().isCancelled() || (double) (System.nanoTime() - now) > share;
    }

    void record(Diagnostics run) {
        runs.add(run);
    }

    /** Solves every exact stretch, on as many threads as the memory allows, and returns their log-likelihood. */
    double solveExact(BiConsumer<Stretch, LanderGreen> reader) {
        List<Stretch> exact = preparation.stretches().filter(Stretch::isExact).toList();
        double most = exact.stream()
                .mapToDouble(stretch -> LanderGreen.leastBytes(
                        new InheritanceVectors(stretch.family()).bits,
                        stretch.chromosome().loci()))
                .max()
                .orElse(1);
        int threads =
                (int) Math.max(1, Math.min(Math.min(effort.threads(), exact.size()), (double) effort.memory() / most));
        double[] logs = new double[exact.size()];
        Parallel.run(exact.size(), threads, () -> s -> {
            LanderGreen model = new LanderGreen(exact.get(s), effort.memory() / 2 / threads);
            logs[s] = model.logLikelihood();
            reader.accept(exact.get(s), model);
        });
        return Arrays.stream(logs).sum();
    }

    <T> Linkage<T> finish(Linkage.Rows<T> rows, double logLikelihood) {
        int families = (int) (sampled / preparation.chromosomes.size());
        IbdMethod sampler = request.method() == IbdMethod.AUTO ? IbdMethod.RAMS : request.method();
        return new Linkage<>(
                rows,
                sampled == 0 ? IbdMethod.EXACT : sampler,
                preparation.families.size() - families,
                families,
                sampled == 0 ? OptionalDouble.of(logLikelihood) : OptionalDouble.empty(),
                runs.stream().reduce(Schedule::worse),
                preparation.conflicts,
                Duration.ofNanos(compiled - started),
                Duration.ofNanos(System.nanoTime() - compiled));
    }

    private static Diagnostics worse(Diagnostics some, Diagnostics other) {
        List<Diagnostics> both = some.maxMcse() >= other.maxMcse() ? List.of(some, other) : List.of(other, some);
        return new Diagnostics(
                Math.min(some.draws(), other.draws()),
                some.chains(),
                both.get(0).maxMcse(),
                Math.min(some.minEss(), other.minEss()),
                Math.max(some.maxRhat(), other.maxRhat()),
                Math.max(some.rejectionRate(), other.rejectionRate()),
                some.seed(),
                Collections.max(List.of(some.ending(), other.ending())),
                both.stream().flatMap(run -> run.worst().stream()).limit(NAMED).toList(),
                both.stream().flatMap(run -> run.doubts().stream()).limit(NAMED).toList());
    }
}
