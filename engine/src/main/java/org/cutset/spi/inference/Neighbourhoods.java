package org.cutset.spi.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.internal.compile.MoralGraph;
import org.cutset.internal.problem.ExactDraft;
import org.cutset.internal.problem.WeightedFinding;
import org.cutset.internal.propagation.FactorTables;
import org.cutset.internal.propagation.Propagator;
import org.cutset.spi.graph.FactorGraph;
import org.cutset.spi.graph.Incidence;

/** Looks at a model near a few variables, at a cost that does not grow with the model. */
final class Neighbourhoods {
    /** The prior chance that a finding is wrong. The ranking hardly depends on it. */
    private static final double WRONG = 0.01;

    private static final int CONTEXT = 60;
    private static final int FACTORS_FOLLOWED = 16;
    private static final long MEMORY = 1 << 24;

    private final FactorGraph graph;
    private final int[][] factorsOf;
    private final int[][] tablesOf;
    private final Map<Integer, List<WeightedFinding>> findingsOf;

    Neighbourhoods(FactorGraph graph, List<WeightedFinding> findings) {
        this.graph = graph;
        factorsOf = Incidence.invert(graph.scopes(), graph.variables());
        tablesOf = Incidence.invert(
                Arrays.stream(graph.scopes())
                        .map(scope -> Arrays.copyOfRange(scope, Math.max(0, scope.length - 1), scope.length))
                        .toArray(int[][]::new),
                graph.variables());
        findingsOf = findings.stream().collect(Collectors.groupingBy(WeightedFinding::variable));
    }

    /** The number of factors that a variable is in. */
    int factors(int variable) {
        return factorsOf[variable].length;
    }

    /** About so many variables, nearest first. From each, its own table and only so many other factors are followed. */
    List<Integer> around(List<Integer> centre, long count, long followed) {
        List<Integer> reached = new ArrayList<>(centre);
        Set<Integer> seen = new HashSet<>(centre);
        for (int next = 0; next < reached.size() && reached.size() < count; next++) {
            int variable = reached.get(next);
            IntStream.concat(
                            Arrays.stream(tablesOf[variable]),
                            Arrays.stream(factorsOf[variable]).limit(followed))
                    .flatMap(factor -> Arrays.stream(graph.scopes()[factor]))
                    .filter(seen::add)
                    .forEach(reached::add);
        }
        return reached;
    }

    List<WeightedFinding> findings(List<Integer> variables) {
        return variables.stream()
                .flatMap(v -> findingsOf.getOrDefault(v, List.of()).stream())
                .toList();
    }

    /**
     * Those of a conflict whose findings are likeliest to be wrong, if any finding nearby may be; all if none stands
     * out.
     */
    List<Integer> suspects(List<Integer> conflict) {
        for (int context = CONTEXT; context > 0; context /= 4) {
            List<Integer> local = around(conflict, context + 4L * conflict.size(), Math.min(context, FACTORS_FOLLOWED));
            double[] wrong = chancesOfError(local, conflict.size());
            if (wrong.length > 0) {
                double most = Arrays.stream(wrong).max().orElseThrow();
                return IntStream.range(0, wrong.length)
                        .filter(i -> wrong[i] >= most / 2)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> -wrong[i]))
                        .map(conflict::get)
                        .toList();
            }
        }
        return conflict;
    }

    /**
     * For the first few variables of a part, the posterior chance that their findings are wrong; empty if too costly.
     */
    private double[] chancesOfError(List<Integer> local, int count) {
        FactorGraph part = part(local);
        ExactDraft draft = new ExactDraft(part, MoralGraph.of(part).included(), new boolean[local.size()], 0, false);
        if (!draft.fits(MEMORY)) {
            return new double[0];
        }
        Propagator propagator = new Propagator(draft.build(MEMORY), new FactorTables(part.tables()));
        propagator.collect();
        int[] offsets = part.offsets();
        double[] marginals = new double[offsets[local.size()]];
        propagator.distribute(marginals);
        return IntStream.range(0, count)
                .mapToDouble(i -> {
                    double[] weights = softened(local.get(i));
                    return IntStream.range(0, weights.length)
                            .mapToDouble(
                                    state -> marginals[offsets[i] + state] * WRONG / weights.length / weights[state])
                            .sum();
                })
                .toArray();
    }

    /** The factors within some variables, renumbered, and a factor for each variable's findings. */
    private FactorGraph part(List<Integer> local) {
        Map<Integer, Integer> position = new HashMap<>();
        local.forEach(v -> position.put(v, position.size()));
        List<int[]> scopes = new ArrayList<>();
        List<double[]> tables = new ArrayList<>();
        for (int v : local) {
            for (int factor : tablesOf[v]) {
                int[] scope = Arrays.stream(graph.scopes()[factor])
                        .map(member -> position.getOrDefault(member, -1))
                        .toArray();
                if (Arrays.stream(scope).allMatch(member -> member >= 0)) {
                    scopes.add(scope);
                    tables.add(graph.tables()[factor]);
                }
            }
            scopes.add(new int[] {position.getOrDefault(v, -1)});
            tables.add(softened(v));
        }
        return new FactorGraph(
                local.stream().mapToInt(v -> graph.sizes()[v]).toArray(),
                scopes.toArray(int[][]::new),
                tables.toArray(double[][]::new));
    }

    /** The likelihoods of a variable's findings, where a wrong one says nothing of the state. */
    private double[] softened(int variable) {
        List<WeightedFinding> findings = findingsOf.getOrDefault(variable, List.of());
        int size = graph.sizes()[variable];
        return IntStream.range(0, size)
                .mapToDouble(state -> WRONG / size
                        + findings.stream()
                                .mapToDouble(finding -> finding.weights()[state])
                                .reduce(1, (a, b) -> a * b))
                .toArray();
    }
}
