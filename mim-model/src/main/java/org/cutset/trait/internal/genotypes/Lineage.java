package org.cutset.trait.internal.genotypes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.Pedigree;
import org.cutset.spi.graph.Incidence;

/**
 * A pedigree numbered for sampling, parents before offspring. The <em>informative</em> individuals come first: those
 * with data, and their ancestors. The rest are barren, and follow from their parents alone. An unknown parent has the
 * number {@link #size}.
 */
public final class Lineage {
    public final int size;
    public final int informative;
    public final int[] sires;
    public final int[] dams;
    /** For each informative individual, its informative offspring. */
    public final int[][] offspring;
    /** The number of each position in the pedigree; future offspring follow the individuals. */
    public final int[] numberOf;

    private final Pedigree pedigree;
    private final List<Mating> matings;

    public Lineage(Pedigree pedigree, List<Mating> matings, Stream<String> withData) {
        this.pedigree = pedigree;
        this.matings = matings;
        size = pedigree.size() + matings.size();
        int[] order = IntStream.concat(Arrays.stream(pedigree.parentsFirst()), IntStream.range(pedigree.size(), size))
                .toArray();
        BitSet needed = new BitSet();
        withData.mapToInt(pedigree::indexOf).forEach(needed::set);
        for (int i = size - 1; i >= 0; i--) {
            if (needed.get(order[i])) {
                Arrays.stream(parents(order[i])).filter(parent -> parent >= 0).forEach(needed::set);
            }
        }
        informative = needed.cardinality();
        numberOf = new int[size];
        sires = new int[size];
        dams = new int[size];
        int[] next = {0, informative};
        for (int position : order) {
            int number = next[needed.get(position) ? 0 : 1]++;
            int[] parents = parents(position);
            numberOf[position] = number;
            sires[number] = parents[0] < 0 ? size : numberOf[parents[0]];
            dams[number] = parents[1] < 0 ? size : numberOf[parents[1]];
        }
        offspring = Incidence.invert(
                IntStream.range(0, informative).mapToObj(this::knownParents).toArray(int[][]::new), informative);
    }

    public int number(String id) {
        return numberOf[pedigree.indexOf(id)];
    }

    /** The ID of an individual, or the name of a future offspring, by position. */
    public String name(int position) {
        return position < pedigree.size()
                ? pedigree.ids().get(position)
                : matings.get(position - pedigree.size()).name();
    }

    /** An individual's different known parents. */
    public int[] knownParents(int individual) {
        int sire = sires[individual];
        int dam = dams[individual];
        if (sire == dam) {
            return sire == size ? new int[0] : new int[] {sire};
        }
        return Math.max(sire, dam) == size ? new int[] {Math.min(sire, dam)} : new int[] {sire, dam};
    }

    /** An individual's known parents, and then itself. */
    public int[] trio(int individual) {
        int[] parents = knownParents(individual);
        int[] scope = Arrays.copyOf(parents, parents.length + 1);
        scope[parents.length] = individual;
        return scope;
    }

    public boolean isSelfed(int individual) {
        return sires[individual] == dams[individual] && sires[individual] < size;
    }

    private int[] parents(int position) {
        if (position < pedigree.size()) {
            return new int[] {pedigree.sireOf(position), pedigree.damOf(position)};
        }
        Mating mating = matings.get(position - pedigree.size());
        return new int[] {pedigree.indexOf(mating.sire()), pedigree.indexOf(mating.dam())};
    }
}
