package org.cutset.pedigree.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.inference.AlleleChances;

/**
 * Adds to a pedigree's model the finding that each set of founders has just its number of copies. The copies are added
 * up two at a time, down a tree that follows the pedigree, so that the sums are peeled with the founders themselves.
 */
final class CopyCounter {
    /**
     * A variable that tells a number of copies.
     *
     * @param copies for each of its states
     */
    private record Count(int variable, int[] copies) {}

    private final Model model;
    private final Pedigree pedigree;
    private final List<SourceSet> sets;
    private final Map<String, Integer> copiesInGenotype;
    private final List<Variable> variables;
    private final List<Factor> factors;

    /** For each individual, the count of each set's copies among the ancestors that the tree gives to it. */
    private final Map<Integer, Map<Integer, Count>> above = new HashMap<>();

    private CopyCounter(Model model, PedigreeSpec spec, List<SourceSet> sets) {
        this.model = model;
        this.sets = sets;
        pedigree = spec.pedigree();
        AlleleChances chances = new AlleleChances(spec);
        copiesInGenotype = chances.copies(chances.lastAllele());
        variables = new ArrayList<>(model.network().variables());
        factors = new ArrayList<>(model.network().factors());
    }

    static Model constrain(Model model, PedigreeSpec spec, List<SourceSet> sets) {
        return new CopyCounter(model, spec, sets).build();
    }

    private Model build() {
        for (int set = 0; set < sets.size(); set++) {
            for (int founder : sets.get(set).founders()) {
                int[] copies = variables.get(founder).states().stream()
                        .mapToInt(state -> copiesInGenotype.getOrDefault(state, 0))
                        .toArray();
                add(founder, set, new Count(founder, copies));
            }
        }
        int[] heirs = heirs();
        for (int i : pedigree.parentsFirst()) {
            above.getOrDefault(i, Map.of()).forEach((set, count) -> add(heirs[i], set, count));
        }
        List<Finding> totals = new ArrayList<>();
        above.getOrDefault(-1, Map.of())
                .forEach((set, total) -> totals.add(finding(total, sets.get(set).copies())));
        return new Model(Network.of(variables, factors), model.evidence().and(new Evidence(totals)));
    }

    /** For each individual, the offspring with the most descendants, through whom its count goes on; else -1. */
    private int[] heirs() {
        int[] heirs = new int[pedigree.size()];
        Arrays.fill(heirs, -1);
        double[] lines = new double[pedigree.size()];
        int[] order = pedigree.parentsFirst();
        for (int k = order.length - 1; k >= 0; k--) {
            int child = order[k];
            for (int parent : new int[] {pedigree.sireOf(child), pedigree.damOf(child)}) {
                if (parent >= 0) {
                    lines[parent] += (1 + lines[child]) / 2;
                    heirs[parent] = heirs[parent] < 0 || lines[child] > lines[heirs[parent]] ? child : heirs[parent];
                }
            }
        }
        return heirs;
    }

    private void add(int individual, int set, Count count) {
        above.computeIfAbsent(individual, _individual -> new TreeMap<>())
                .merge(
                        set,
                        count,
                        (one, other) ->
                                sum(one, other, individual, sets.get(set).copies() + 1));
    }

    /** A variable for the sum of two counts, whose last state stands for too many. */
    private Count sum(Count one, Count other, int individual, int tooMany) {
        int[] copies = IntStream.rangeClosed(0, tooMany).toArray();
        double[] table = new double[one.copies().length * other.copies().length * copies.length];
        for (int row = 0; row < table.length / copies.length; row++) {
            int sum = one.copies()[row / other.copies().length] + other.copies()[row % other.copies().length];
            table[row * copies.length + Math.min(sum, tooMany)] = 1;
        }
        // No ID holds a tab, so this name is free.
        String name =
                "count\t" + (variables.size() - model.network().variables().size() + 1) + " of introductions"
                        + (individual < 0 ? "" : " above " + pedigree.ids().get(individual));
        variables.add(new Variable(
                name, Arrays.stream(copies).mapToObj(Integer::toString).toList()));
        factors.add(Factor.conditional(Table.of(table), one.variable(), other.variable(), variables.size() - 1));
        return new Count(variables.size() - 1, copies);
    }

    private Finding finding(Count total, int copies) {
        Variable variable = variables.get(total.variable());
        return new Finding.Likelihood(
                variable.name(),
                IntStream.range(0, variable.size())
                        .boxed()
                        .collect(Collectors.toMap(
                                variable.states()::get, state -> total.copies()[state] == copies ? 1.0 : 0.0)));
    }
}
