package org.cutset.jobs.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cutset.ImpossibleDataException;
import org.cutset.LimitExceededException;
import org.cutset.exact.JunctionTree;
import org.cutset.exact.Posterior;
import org.cutset.jobs.Stopwatch;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.solve.Accuracy;
import org.cutset.solve.LogLikelihood;
import org.cutset.solve.Method;
import org.cutset.solve.Solution;
import org.cutset.spi.inference.TreeEstimate;

/**
 * A model's junction tree, compiled once for any further findings.
 *
 * @param tree empty if it would be large, since a request's findings and query may then give a far smaller one
 * @param compiledFindings how many findings the model has of its own, which are part of the tree
 */
record SharedTree(Optional<JunctionTree> tree, int compiledFindings) {
    /** About a tenth of a second for each request. */
    private static final double MOST_ENTRIES = 3e7;

    /** The tree's own tables, and a workspace for each job that may run at once. */
    private static final int WORKSPACES = 6;

    private static final int BYTES_PER_VARIABLE = 1000;

    static SharedTree compile(Model model, long memory) {
        return new SharedTree(treeOf(model, memory), model.evidence().findings().size());
    }

    private static Optional<JunctionTree> treeOf(Model model, long memory) {
        try {
            return TreeEstimate.entries(model.network(), model.evidence()) > MOST_ENTRIES
                    ? Optional.empty()
                    : Optional.of(JunctionTree.compiler(model.network())
                            .given(model.evidence())
                            .memory(memory)
                            .compile());
        } catch (LimitExceededException | ImpossibleDataException e) {
            // The solver has other ways, and words its own refusals.
            return Optional.empty();
        }
    }

    long bytes() {
        return tree.map(JunctionTree::structure)
                .map(size -> WORKSPACES * size.bytes().longValue() + (long) BYTES_PER_VARIABLE * size.variables())
                .orElse(0L);
    }

    /**
     * Every marginal, unless the tree is over the request's budget.
     *
     * @param evidence starts with the model's own findings
     * @param stopwatch its next lap is the time of compiling
     */
    Optional<Solution> solve(Evidence evidence, long memory, Stopwatch stopwatch) {
        List<Finding> all = evidence.findings();
        return tree.filter(shared -> shared.structure().bytes().longValue() <= memory)
                .map(shared -> {
                    Duration compile = stopwatch.lap();
                    Posterior posterior = shared.infer(new Evidence(all.subList(compiledFindings, all.size())));
                    return new Solution(
                            Method.EXACT,
                            "",
                            posterior,
                            new Accuracy.Exact(),
                            new LogLikelihood(posterior.logLikelihood(), true, OptionalDouble.empty()),
                            List.of(),
                            compile,
                            stopwatch.lap());
                });
    }
}
