package org.cutset.internal.problem;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cutset.internal.compile.Support;
import org.cutset.internal.graph.Partition;
import org.cutset.network.Model;

/**
 * Finds every conflict among findings that dropping states can prove. Findings are accepted in halves until one is refused, so k faults among n findings cost about n log k, and each is then explained from its neighbourhood alone.
 */
public final class Audit {
    /**
     * Findings that cannot all hold. Conflicts that share a variable are one.
     *
     * @param suspects the variables whose findings are most likely to be wrong, likeliest first
     */
    public record Conflict(List<Integer> variables, List<Integer> suspects) {}

    private final Lowered source;
    private final Support support;
    private final Set<Weighted> refused = Collections.newSetFromMap(new IdentityHashMap<>());

    private Audit(Lowered source) {
        this.source = source;
        support = new Support(source.graph());
    }

    /** The conflicts, in the order of their first variables. */
    public static List<Conflict> conflicts(Model model) {
        Lowered source = Lowered.of(model.network());
        return new Audit(source).run(source.resolve(model.evidence()));
    }

    private List<Conflict> run(List<Weighted> findings) {
        boolean[] free = source.allowed(List.of());
        if (support.prune(free) >= 0) {
            return List.of();
        }
        accept(support.resume(free.clone()), findings);
        if (refused.isEmpty()) {
            return List.of();
        }
        Neighbourhoods near = new Neighbourhoods(source.graph(), findings);
        Support.Run trial = support.resume(free);
        Partition joined = new Partition(source.graph().variables());
        SortedSet<Integer> involved = new TreeSet<>();
        for (Weighted finding : findings) {
            if (refused.contains(finding)) {
                for (Weighted other : explain(finding, near, trial)) {
                    joined.join(finding.variable(), other.variable());
                    involved.add(other.variable());
                }
                involved.add(finding.variable());
            }
        }
        return involved.stream()
                .collect(Collectors.groupingBy(joined::find, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(variables -> new Conflict(variables, near.suspects(variables)))
                .toList();
    }

    /** The recursion halves the list, so it is only logarithmically deep. */
    private void accept(Support.Run run, List<Weighted> findings) {
        int mark = run.mark();
        if (holds(run, findings)) {
            return;
        }
        run.undo(mark);
        if (findings.size() == 1) {
            refused.add(findings.get(0));
        } else {
            accept(run, findings.subList(0, findings.size() / 2));
            accept(run, findings.subList(findings.size() / 2, findings.size()));
        }
    }

    private static boolean holds(Support.Run run, List<Weighted> findings) {
        return findings.stream().allMatch(finding -> run.restrict(finding.variable(), finding.weights()))
                && run.settle() < 0;
    }

    /** A few accepted findings that rule a refused one out, from ever wider circles. */
    private List<Weighted> explain(Weighted finding, Neighbourhoods near, Support.Run trial) {
        Predicate<List<Weighted>> rulesOut = others -> {
            boolean possible = holds(trial, List.of(finding)) && holds(trial, others);
            trial.undo(0);
            return !possible;
        };
        for (long reach = 32; ; reach *= 4) {
            List<Weighted> others = near.findings(near.around(List.of(finding.variable()), reach, reach)).stream()
                    .filter(other -> !refused.contains(other))
                    .toList();
            if (reach > source.graph().variables() + (long) source.graph().factors() || rulesOut.test(others)) {
                return Conflicts.narrow(others, rulesOut);
            }
        }
    }
}
