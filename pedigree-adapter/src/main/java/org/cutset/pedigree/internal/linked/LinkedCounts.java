package org.cutset.pedigree.internal.linked;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.cutset.pedigree.internal.panel.PanelCounts;

/** What some chromosomes show. The order of merging changes nothing. */
public final class LinkedCounts implements Serializable {
    private static final long serialVersionUID = 1;

    final PanelCounts panel;
    final HoldoutCounts holdout = new HoldoutCounts();
    /** By the chromosome's number. */
    final SortedMap<Integer, Long> crossovers = new TreeMap<>();
    /** For each sample's sire, and then its dam: the markers at which their inferred alleles conflict, or could. */
    final int[] conflicts;

    final int[] compared;

    LinkedCounts(int samples) {
        panel = new PanelCounts(samples);
        conflicts = new int[2 * samples];
        compared = new int[2 * samples];
    }

    LinkedCounts add(LinkedCounts other) {
        panel.add(other.panel);
        holdout.add(other.holdout);
        other.crossovers.forEach((chromosome, count) -> crossovers.merge(chromosome, count, Long::sum));
        Arrays.setAll(conflicts, i -> conflicts[i] + other.conflicts[i]);
        Arrays.setAll(compared, i -> compared[i] + other.compared[i]);
        return this;
    }
}
