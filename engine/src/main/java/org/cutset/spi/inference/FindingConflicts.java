package org.cutset.spi.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutset.internal.compile.StateElimination;
import org.cutset.internal.problem.MinimalConflict;
import org.cutset.internal.problem.NetworkGraph;
import org.cutset.internal.problem.WeightedFinding;
import org.cutset.network.Model;
import org.cutset.spi.graph.DisjointSets;

/**
 * Finds every conflict among findings that dropping states can prove. Findings are accepted in halves until one is
 * refused, so k faults among n findings cost about n log k, and each is then explained from its neighbourhood alone.
 * Hubs are tried last, so that a wrong one is one fault, and not one for each neighbour.
 */
public final class FindingConflicts {
    /**
     * Findings that cannot all hold. Conflicts that share a variable are one.
     *
     * @param suspects the variables whose findings are most likely to be wrong, likeliest first
     */
    public record Conflict(List<Integer> variables, List<Integer> suspects) {}

    /** A variable in more factors than this is a hub, such as a sire of many. */
    private static final int MOST_FACTORS = 32;

    private static final int MOST_OPPONENTS = 100;
    /** Around each of a hub's factors lie a mate, an offspring and perhaps their gametes. */
    private static final int VARIABLES_PER_FACTOR = 5;

    private final NetworkGraph source;
    private final StateElimination elimination;
    private final Set<WeightedFinding> refused = Collections.newSetFromMap(new IdentityHashMap<>());

    private FindingConflicts(NetworkGraph source) {
        this.source = source;
        elimination = new StateElimination(source.graph());
    }

    /** The conflicts, in the order of their first variables. */
    public static List<Conflict> conflicts(Model model) {
        NetworkGraph source = NetworkGraph.of(model.network());
        return new FindingConflicts(source).run(source.resolve(model.evidence()));
    }

    private List<Conflict> run(List<WeightedFinding> findings) {
        boolean[] free = source.allowed(List.of());
        if (elimination.prune(free) >= 0 || holds(elimination.resume(free.clone()), findings)) {
            return List.of();
        }
        Neighbourhoods near = new Neighbourhoods(source.graph(), findings);
        Predicate<WeightedFinding> isHub = finding -> near.factors(finding.variable()) > MOST_FACTORS;
        List<WeightedFinding> hubsLast = Stream.concat(
                        findings.stream().filter(isHub.negate()),
                        findings.stream().filter(isHub))
                .toList();
        List<WeightedFinding> faults = new ArrayList<>();
        accept(elimination.resume(free.clone()), hubsLast, faults, Integer.MAX_VALUE);
        refused.addAll(faults);
        StateElimination.Run trial = elimination.resume(free);
        DisjointSets joined = new DisjointSets(source.graph().variables());
        SortedSet<Integer> involved = new TreeSet<>();
        for (WeightedFinding finding : faults) {
            List<WeightedFinding> others = new ArrayList<>(explain(finding, near, trial));
            if (isHub.test(finding)) {
                others.addAll(opponents(finding, near, trial));
            }
            for (WeightedFinding other : others) {
                joined.join(finding.variable(), other.variable());
                involved.add(other.variable());
            }
            involved.add(finding.variable());
        }
        return involved.stream()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(variables -> new Conflict(variables, near.suspects(variables)))
                .toList();
    }

    /**
     * Adds the findings that do not hold to the faults, up to so many. The recursion halves the list, so it is only
     * logarithmically deep.
     */
    private static void accept(
            StateElimination.Run run, List<WeightedFinding> findings, List<WeightedFinding> faults, int most) {
        int mark = run.mark();
        if (faults.size() >= most || holds(run, findings)) {
            return;
        }
        run.undo(mark);
        if (findings.size() == 1) {
            faults.add(findings.get(0));
        } else {
            accept(run, findings.subList(0, findings.size() / 2), faults, most);
            accept(run, findings.subList(findings.size() / 2, findings.size()), faults, most);
        }
    }

    /**
     * The accepted findings near a refused hub that would have been refused, had it come first. It may be they that are
     * wrong.
     */
    private List<WeightedFinding> opponents(WeightedFinding hub, Neighbourhoods near, StateElimination.Run trial) {
        long reach = (long) VARIABLES_PER_FACTOR * near.factors(hub.variable());
        List<WeightedFinding> opponents = new ArrayList<>();
        if (holds(trial, List.of(hub))) {
            accept(trial, accepted(hub, reach, near), opponents, MOST_OPPONENTS);
        }
        trial.undo(0);
        return opponents;
    }

    private List<WeightedFinding> accepted(WeightedFinding centre, long reach, Neighbourhoods near) {
        return near.findings(near.around(List.of(centre.variable()), reach, reach)).stream()
                .filter(other -> !refused.contains(other))
                .toList();
    }

    private static boolean holds(StateElimination.Run run, List<WeightedFinding> findings) {
        return findings.stream().allMatch(finding -> run.restrict(finding.variable(), finding.weights()))
                && run.settle() < 0;
    }

    /** A few accepted findings that rule a refused one out, from ever wider circles. */
    private List<WeightedFinding> explain(WeightedFinding finding, Neighbourhoods near, StateElimination.Run trial) {
        Predicate<List<WeightedFinding>> rulesOut = others -> {
            boolean possible = holds(trial, List.of(finding)) && holds(trial, others);
            trial.undo(0);
            return !possible;
        };
        for (long reach = 32; ; reach *= 4) {
            List<WeightedFinding> others = accepted(finding, reach, near);
            if (reach > source.graph().variables() + (long) source.graph().factors() || rulesOut.test(others)) {
                return MinimalConflict.narrow(others, rulesOut);
            }
        }
    }
}
