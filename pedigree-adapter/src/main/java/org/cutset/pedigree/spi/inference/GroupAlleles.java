package org.cutset.pedigree.spi.inference;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.AlleleFrequencies;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.solve.Proportion;
import org.cutset.solve.Solver;

/**
 * Asks a solver of a spec's model for the allele frequencies of some groups.
 *
 * @param groups the IDs of each group
 */
public record GroupAlleles(PedigreeSpec spec, Map<String, List<String>> groups) {
    public AlleleFrequencies solve(Solver solver) {
        List<String> alleles = spec.locus().alleles();
        AlleleChances chances = new AlleleChances(spec);
        List<Proportion> proportions = new ArrayList<>();
        groups.forEach((group, ids) -> {
            if (ids.isEmpty()) {
                throw new InvalidInputException("the group '" + group + "' is empty");
            }
            List<String> members = List.copyOf(ids);
            int outOf = members.stream()
                    .mapToInt(id -> chances.ploidy(spec.pedigree().indexOf(id)))
                    .sum();
            for (int allele = 0; allele < alleles.size(); allele++) {
                proportions.add(
                        new Proportion(alleles.get(allele) + " in " + group, members, chances.copies(allele), outOf));
            }
        });
        Proportion.Solved solved = solver.solveWithIntervals(proportions);
        Iterator<Proportion.Interval> intervals = solved.intervals().iterator();
        Map<String, Map<String, Proportion.Interval>> byGroup = new LinkedHashMap<>();
        for (String group : groups.keySet()) {
            Map<String, Proportion.Interval> byAllele = new LinkedHashMap<>();
            alleles.forEach(allele -> byAllele.put(allele, intervals.next()));
            byGroup.put(group, Collections.unmodifiableMap(byAllele));
        }
        return new AlleleFrequencies(solved.solution(), byGroup, solved.diagnostics());
    }
}
