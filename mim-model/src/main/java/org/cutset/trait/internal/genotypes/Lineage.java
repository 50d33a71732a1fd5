package org.cutset.trait.internal.genotypes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.spi.genetics.Numbering;
import org.cutset.pedigree.spi.genetics.Parentage;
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
    /**
     * The number of each position in the pedigree; future offspring follow the individuals. Identical twins all have
     * that of the first, so some numbers belong to barren individuals that are never reported.
     */
    public final int[] numberOf;

    private final Pedigree pedigree;
    private final List<Mating> matings;

    public Lineage(Pedigree pedigree, List<Mating> matings, Stream<String> withData) {
        this.pedigree = pedigree;
        this.matings = matings;
        size = pedigree.size() + matings.size();
        int[] order = IntStream.concat(Arrays.stream(pedigree.parentsFirst()), IntStream.range(pedigree.size(), size))
                .toArray();
        Parentage parentage = new Parentage(
                        order, position -> parent(position, true), position -> parent(position, false))
                .throughFirstTwins(pedigree::identicalTo);
        BitSet recorded = new BitSet();
        withData.mapToInt(pedigree::indexOf).map(pedigree::identicalTo).forEach(recorded::set);
        BitSet needed = parentage.withAncestors(recorded);
        informative = needed.cardinality();
        Numbering numbered = parentage.numbered(IntStream.concat(
                        Arrays.stream(order).filter(needed::get),
                        Arrays.stream(order).filter(i -> !needed.get(i)))
                .toArray());
        numberOf = numbered.numbers();
        IntStream.range(0, pedigree.size()).forEach(i -> numberOf[i] = numberOf[pedigree.identicalTo(i)]);
        sires = Arrays.stream(numbered.sires())
                .map(sire -> sire < 0 ? size : sire)
                .toArray();
        dams = Arrays.stream(numbered.dams()).map(dam -> dam < 0 ? size : dam).toArray();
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

    private int parent(int position, boolean isSire) {
        if (position < pedigree.size()) {
            return isSire ? pedigree.sireOf(position) : pedigree.damOf(position);
        }
        Mating mating = matings.get(position - pedigree.size());
        return pedigree.indexOf(isSire ? mating.sire() : mating.dam());
    }
}
