package org.cutset.jobs.herdbook;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Solution;

/** One verdict on two runs, so that a program that reads only the first still hears of a doubt about the second. */
final class CombinedVerdict {
    private CombinedVerdict() {}

    /**
     * The first run's diagnostics, with the worse of each figure and the doubts of both.
     *
     * @param subject what the second run was for
     */
    static Diagnostics of(Optional<Diagnostics> first, Diagnostics second, String subject) {
        Diagnostics main = first.orElse(second);
        Diagnostics blamed = main.converged() && !second.converged() ? second : main;
        return new Diagnostics(
                main.draws(),
                main.chains(),
                Math.max(main.maxMcse(), second.maxMcse()),
                Math.min(main.minEss(), second.minEss()),
                Math.max(main.maxRhat(), second.maxRhat()),
                main.rejectionRate(),
                main.seed(),
                blamed.ending(),
                blamed.worst(),
                Stream.concat(
                                first.stream().flatMap(run -> run.doubts().stream()),
                                second.doubts().stream().map(doubt -> "for " + subject + ", " + doubt))
                        .toList(),
                first.map(Diagnostics::modes).orElse(List.of()));
    }

    /** A sampled solution under another verdict. */
    static Solution on(Solution solution, Accuracy.Sampled sampled, Diagnostics verdict) {
        return new Solution(
                solution.method(),
                solution.reason(),
                solution.marginals(),
                new Accuracy.Sampled(sampled.standardErrors(), verdict),
                solution.logLikelihood(),
                solution.draws(),
                solution.compileTime(),
                solution.solveTime(),
                solution.slices());
    }
}
