package org.cutset.trait.internal.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cutset.pedigree.spi.genetics.Biallelic;
import org.cutset.spi.graph.FactorScopes;
import org.cutset.spi.threads.Cancellation;
import org.cutset.trait.internal.genotypes.Lineage;
import org.cutset.trait.internal.joint.SibshipTable.Parents;

/**
 * The parents of a pedigree as a factor graph, with a variable for each at each of a few loci. A parent's record is a
 * factor on its own variables, and childless sibs are summed into a factor on their parents'.
 */
final class ParentGraph {
    /** The informative individuals that have informative offspring, and those that have none. */
    final int[] parents;

    final int[] childless;
    final FactorScopes structure;

    private final Lineage lineage;
    private final int loci;
    private final double[] precisions;
    private final int[] recorded;
    private final List<int[]> sibships;

    /** The factors are those of inheritance, by variable, then the records, and then the sibships. */
    ParentGraph(Lineage lineage, double[] precisions, int loci) {
        this.lineage = lineage;
        this.precisions = precisions;
        this.loci = loci;
        parents = IntStream.range(0, lineage.informative)
                .filter(i -> lineage.offspring[i].length > 0)
                .toArray();
        childless = IntStream.range(0, lineage.informative)
                .filter(i -> lineage.offspring[i].length == 0)
                .toArray();
        recorded = Arrays.stream(parents).filter(i -> precisions[i] > 0).toArray();
        sibships = Arrays.stream(childless)
                .filter(i -> lineage.knownParents(i).length > 0)
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> List.of(lineage.sires[i], lineage.dams[i]), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(sibs -> sibs.stream().mapToInt(Integer::intValue).toArray())
                .toList();
        List<int[]> scopes = new ArrayList<>();
        for (int parent : parents) {
            IntStream.range(0, loci)
                    .forEach(locus ->
                            scopes.add(variables(lineage.trio(parent), locus).toArray()));
        }
        Arrays.stream(recorded).forEach(parent -> scopes.add(atAllLoci(parent)));
        sibships.forEach(sibs -> scopes.add(atAllLoci(lineage.knownParents(sibs[0]))));
        int[] sizes = new int[parents.length * loci];
        Arrays.fill(sizes, 3);
        structure = FactorScopes.of(sizes, scopes.toArray(int[][]::new));
    }

    /** About how many operations it takes to fill the tables. */
    double fillingCost() {
        return 20 * Math.pow(3, loci) * (recorded.length + childless.length)
                + sibships.stream()
                        .mapToDouble(
                                sibs -> (5.0 * sibs.length + 40) * Math.pow(kind(sibs) == Parents.BOTH ? 6 : 3, loci))
                        .sum();
    }

    /** The entries of all tables. */
    double entries() {
        return Arrays.stream(structure.scopes()).mapToDouble(structure::entries).sum();
    }

    /** The tables of one thread. */
    final class Tables {
        final double[][] values = Arrays.stream(structure.scopes())
                .map(scope -> new double[(int) structure.entries(scope)])
                .toArray(double[][]::new);
        private final Map<Parents, SibshipTable> summing = new EnumMap<>(Parents.class);

        /**
         * Writes every table.
         *
         * @param deviates for each individual, what of its record these loci must explain
         */
        void fill(LocusSet set, double[] deviates) {
            int factor = 0;
            double[][][] laws = Arrays.stream(set.laws)
                    .map(law -> new double[][] {law.founder(), law.halfFounder(), Biallelic.trio(), Biallelic.selfed()})
                    .toArray(double[][][]::new);
            for (int parent : parents) {
                int kind = lineage.isSelfed(parent) ? 3 : lineage.knownParents(parent).length;
                for (int locus = 0; locus < loci; locus++, factor++) {
                    System.arraycopy(laws[locus][kind], 0, values[factor], 0, values[factor].length);
                }
            }
            for (int parent : recorded) {
                set.weigh(deviates[parent], precisions[parent], values[factor++]);
            }
            for (int[] sibs : sibships) {
                Cancellation.check();
                summing.computeIfAbsent(kind(sibs), kind -> new SibshipTable(kind, loci))
                        .fill(set, sibs, deviates, precisions, values[factor++]);
            }
        }
    }

    private Parents kind(int[] sibs) {
        if (lineage.isSelfed(sibs[0])) {
            return Parents.SELFED;
        }
        return lineage.knownParents(sibs[0]).length == 2 ? Parents.BOTH : Parents.ONE;
    }

    private int[] atAllLoci(int... individuals) {
        return IntStream.range(0, loci)
                .flatMap(locus -> variables(individuals, locus))
                .toArray();
    }

    private IntStream variables(int[] individuals, int locus) {
        return Arrays.stream(individuals).map(i -> Arrays.binarySearch(parents, i) * loci + locus);
    }
}
