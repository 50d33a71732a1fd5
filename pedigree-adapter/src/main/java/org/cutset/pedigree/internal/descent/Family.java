package org.cutset.pedigree.internal.descent;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.spi.genetics.Numbering;
import org.cutset.spi.graph.Incidence;

/**
 * Connected relatives, numbered parents first. Individual i has the paternal gene 2i and the maternal gene 2i + 1. A
 * gene with a known parent came by a <em>meiosis</em>, whose indicator says which of the parent's genes it copies. Any
 * other is a founder gene.
 */
public final class Family {
    public final List<String> ids;
    /** For each gene, the individual that gave it, or -1. */
    public final int[] parentOf;
    /** For each individual, the genes that it gave, in order. */
    public final int[][] given;

    public final int[] meioses;

    /** Takes members that are numbered parents first. */
    public Family(Pedigree pedigree, Numbering members) {
        ids = Arrays.stream(members.positions()).mapToObj(pedigree.ids()::get).toList();
        parentOf = IntStream.range(0, 2 * members.size())
                .map(gene -> (gene % 2 == 0 ? members.sires() : members.dams())[gene / 2])
                .toArray();
        given = Incidence.invert(
                Arrays.stream(parentOf)
                        .mapToObj(parent -> parent < 0 ? new int[0] : new int[] {parent})
                        .toArray(int[][]::new),
                members.size());
        meioses = IntStream.range(0, parentOf.length)
                .filter(gene -> parentOf[gene] >= 0)
                .toArray();
    }

    public int size() {
        return given.length;
    }

    public int genes() {
        return parentOf.length;
    }

    public boolean isFounder(int individual) {
        return parentOf[2 * individual] < 0 && parentOf[2 * individual + 1] < 0;
    }

    /**
     * Whether a gene's alleles at different markers are independent, and tell nothing of any meiosis: its parent is
     * unknown, or is a founder who gave no other.
     */
    public boolean isPrivate(int gene) {
        int parent = parentOf[gene];
        return parent < 0 || (isFounder(parent) && given[parent].length == 1);
    }

    /** The most genes that one individual gave. */
    public int mostGiven() {
        return Arrays.stream(given).mapToInt(genes -> genes.length).max().orElse(0);
    }

    /** Writes the founder gene from which each gene descends. */
    public void trace(byte[] indicators, int[] founders) {
        for (int gene = 0; gene < parentOf.length; gene++) {
            founders[gene] = parentOf[gene] < 0 ? gene : founders[2 * parentOf[gene] + indicators[gene]];
        }
    }

    /** The family on its own, in its order. */
    public Pedigree toPedigree() {
        PedigreeBuilder builder = Pedigree.builder();
        for (int i = 0; i < size(); i++) {
            builder.add(
                    ids.get(i),
                    parentOf[2 * i] < 0 ? null : ids.get(parentOf[2 * i]),
                    parentOf[2 * i + 1] < 0 ? null : ids.get(parentOf[2 * i + 1]));
        }
        return builder.build();
    }
}
