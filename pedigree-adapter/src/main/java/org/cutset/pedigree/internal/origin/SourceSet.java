package org.cutset.pedigree.internal.origin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cutset.spi.graph.DisjointSets;

/**
 * Some founders, who together brought in just so many copies. For two alleles that count is nearly always the fewest
 * that explains their descendants' data, and it is never more.
 */
record SourceSet(int[] founders, int copies) {
    /** With more copies in one set of founders, the tables that count them grow too large to sample. */
    static final int MOST_COPIES = 20;

    /** The separate sets of founders who can meet the demands with the fewest copies; empty if those are not found. */
    static Optional<List<SourceSet>> of(List<int[]> demands, int individuals) {
        if (demands.stream().anyMatch(genes -> genes.length == 0)) {
            return Optional.empty();
        }
        DisjointSets parts = new DisjointSets(individuals);
        demands.forEach(genes -> Arrays.stream(genes).forEach(gene -> parts.join(gene / 2, genes[0] / 2)));
        List<SourceSet> all = new ArrayList<>();
        for (List<int[]> part : demands.stream()
                .collect(Collectors.groupingBy(genes -> parts.find(genes[0] / 2), TreeMap::new, Collectors.toList()))
                .values()) {
            HittingSets sets = new HittingSets(part);
            OptionalInt size = sets.size(MOST_COPIES);
            if (size.isEmpty()) {
                return Optional.empty();
            }
            all.add(new SourceSet(
                    sets.members(size.getAsInt())
                            .map(gene -> gene / 2)
                            .distinct()
                            .toArray(),
                    size.getAsInt()));
        }
        return Optional.of(all);
    }
}
