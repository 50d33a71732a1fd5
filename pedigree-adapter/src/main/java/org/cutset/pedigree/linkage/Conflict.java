package org.cutset.pedigree.linkage;

import java.util.List;

/** Genotypes at one marker that cannot all be right. */
public record Conflict(String marker, List<String> individuals, String message) {
    /** Copies the list. */
    public Conflict {
        individuals = List.copyOf(individuals);
    }
}
