package org.cutset.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.cutset.ImpossibleDataException;
import org.cutset.internal.compile.StateElimination;
import org.cutset.internal.propagation.Propagator;
import org.cutset.network.Finding;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.Incidence;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.text.Spelling;

/** Narrows impossible findings down to a few that are impossible together, with none to spare. */
public final class MinimalConflict {
    /** A longer chain of deductions is reported as far as it was narrowed. */
    private static final int MOST_NARROWED = 24;

    private MinimalConflict() {}

    /**
     * The refusal for findings that are known to be impossible.
     *
     * @param memory the budget for junction trees of subsets, which are needed only when the conflict runs round a loop
     */
    public static ImpossibleDataException explain(NetworkGraph source, List<WeightedFinding> findings, long memory) {
        StateElimination elimination = new StateElimination(source.graph());
        int emptied = elimination.prune(source.allowed(findings));
        List<WeightedFinding> conflict = emptied >= 0
                ? narrow(
                        nearestFirst(source.graph(), emptied, findings),
                        some -> elimination.prune(source.allowed(some)) >= 0)
                : narrow(findings, some -> hasZeroLikelihood(source, some, memory));
        conflict.sort(Comparator.comparingInt(WeightedFinding::variable));
        List<Finding> culprits = conflict.stream().map(WeightedFinding::finding).toList();
        String message = switch (culprits.size()) {
            case 0 -> "the model gives every configuration probability 0";
            case 1 -> "the data are impossible: the model rules out " + culprits.get(0);
            default -> "the data are impossible: these findings conflict: " + Spelling.list(culprits);
        };
        return new ImpossibleDataException(
                message, culprits.stream().map(Finding::variable).distinct().toList());
    }

    /**
     * Finds the shortest prefix that is impossible together with the culprits so far; its last member is one more. A
     * conflict of k among n costs O(k log n) tests, and fewer when the culprits come early.
     */
    public static <T> List<T> narrow(List<T> suspects, Predicate<List<T>> impossible) {
        List<T> culprits = new ArrayList<>();
        IntPredicate suffices = count -> impossible.test(
                Stream.concat(culprits.stream(), suspects.stream().limit(count)).toList());
        int enough = suspects.size();
        while (enough > 0 && culprits.size() < MOST_NARROWED) {
            int tooFew = -1;
            while (enough - tooFew > 1) {
                int count = Math.min(2 * tooFew + 2, (enough + tooFew) / 2);
                if (suffices.test(count)) {
                    enough = count;
                } else {
                    tooFew = count;
                }
            }
            if (enough > 0) {
                culprits.add(suspects.get(--enough));
            }
        }
        culprits.addAll(suspects.subList(0, enough));
        return culprits;
    }

    private static boolean hasZeroLikelihood(NetworkGraph source, List<WeightedFinding> findings, long memory) {
        Optional<ReducedNetwork> model = ReducedNetwork.unlessImpossible(
                source, findings, new boolean[source.graph().variables()], new int[0]);
        if (model.isEmpty()) {
            return true;
        }
        ExactDraft draft = ExactDraft.forOneUse(model.get());
        if (!draft.fits(memory)) {
            return false;
        }
        Propagator propagator = model.get().propagator(draft.build(memory));
        propagator.collect();
        return propagator.logTotal() == Double.NEGATIVE_INFINITY;
    }

    private static List<WeightedFinding> nearestFirst(FactorGraph graph, int origin, List<WeightedFinding> findings) {
        int[][] factorsOf = Incidence.invert(graph.scopes(), graph.variables());
        int[] arrival = new int[graph.variables()];
        Arrays.fill(arrival, Integer.MAX_VALUE);
        arrival[origin] = 0;
        IntList reached = new IntList();
        reached.add(origin);
        for (int next = 0; next < reached.size(); next++) {
            for (int factor : factorsOf[reached.get(next)]) {
                for (int v : graph.scopes()[factor]) {
                    if (arrival[v] == Integer.MAX_VALUE) {
                        arrival[v] = reached.size();
                        reached.add(v);
                    }
                }
            }
        }
        return findings.stream()
                .sorted(Comparator.comparingInt(finding -> arrival[finding.variable()]))
                .toList();
    }
}
