package org.cutset.pedigree.internal.calls;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cutset.pedigree.spi.genetics.GeneticMap;

/**
 * A marker's place, as a file gives it.
 *
 * @param chromosome empty if the file has no such column
 * @param centimorgans not a number if the file gives none
 * @param basePairs 0 if it gives none
 */
public record Place(String chromosome, double centimorgans, double basePairs) {
    private static final Set<String> NO_CHROMOSOME = Set.of("", "0", ".", "-9", "na", "un", "chrun", "unk", "unknown");

    /** The numbers of the places on each chromosome that has a name, in the order given. */
    static List<int[]> byChromosome(List<Place> places) {
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        for (int m = 0; m < places.size(); m++) {
            String name = GeneticMap.plainName(places.get(m).chromosome());
            if (!NO_CHROMOSOME.contains(name)) {
                groups.computeIfAbsent(name, _name -> new ArrayList<>()).add(m);
            }
        }
        return groups.values().stream()
                .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}
