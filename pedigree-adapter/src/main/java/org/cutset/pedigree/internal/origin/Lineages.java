package org.cutset.pedigree.internal.origin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.spi.inference.AlleleChances;
import org.cutset.pedigree.spi.inference.AllowedCopies;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/**
 * For each copy of the last allele that the data demand, the founder genes from which it can have come down. Founder i
 * has the genes 2i and 2i + 1. A line of descent is closed at anyone who cannot have the allele.
 */
final class Lineages {
    private final FounderPedigree founders;
    private final Pedigree pedigree;
    private final AlleleChances chances;
    private final AllowedCopies allowed;
    private final BitSet closed = new BitSet();
    private final int[] visitedBy;
    private int search;

    Lineages(FounderPedigree founders) {
        this.founders = founders;
        pedigree = founders.spec().pedigree();
        chances = new AlleleChances(founders.spec());
        allowed = new AllowedCopies(founders.spec());
        visitedBy = new int[pedigree.size()];
        IntStream.range(0, pedigree.size()).filter(i -> allowed.most(i) == 0).forEach(this::close);
    }

    /** On X a sire gives his one allele to every daughter, so a daughter who lacks it clears him too. */
    private void close(int individual) {
        closed.set(individual);
        int sire = pedigree.sireOf(individual);
        if (sire >= 0 && chances.ploidy(sire) < chances.ploidy(individual)) {
            closed.set(sire);
        }
    }

    /** Sets of genes, of each of which one must be the allele. A set that others imply may be left out. */
    List<int[]> demands() {
        List<int[]> demands = new ArrayList<>();
        for (int i = 0; i < pedigree.size(); i++) {
            if (allowed.fewest(i) == 2) {
                genesAbove(i, true, false).ifPresent(demands::add);
                genesAbove(i, false, true).ifPresent(demands::add);
            } else if (allowed.fewest(i) == 1) {
                genesAbove(i, true, true).ifPresent(demands::add);
            }
        }
        return demands;
    }

    /** Empty if the lines reach another certain carrier, whose own demand then implies this one. */
    private Optional<int[]> genesAbove(int start, boolean bySire, boolean byDam) {
        Cancellation.check();
        search++;
        IntList genes = new IntList();
        IntList reached = new IntList();
        climb(start, bySire, byDam, genes, reached);
        for (int next = 0; next < reached.size(); next++) {
            if (allowed.fewest(reached.get(next)) > 0) {
                return Optional.empty();
            }
            climb(reached.get(next), true, true, genes, reached);
        }
        return Optional.of(genes.toArray());
    }

    private void climb(int i, boolean bySire, boolean byDam, IntList genes, IntList reached) {
        if (bySire && chances.ploidy(i) == 2) {
            follow(pedigree.sireOf(i), pedigree.sire(i), 2 * i, genes, reached);
        }
        if (byDam) {
            follow(pedigree.damOf(i), pedigree.dam(i), 2 * i + 1, genes, reached);
        }
    }

    private void follow(int position, Parent parent, int gene, IntList genes, IntList reached) {
        if (position < 0) {
            if (founders.weight(parent) > 0) {
                genes.add(gene);
            }
        } else if (visitedBy[position] != search && !closed.get(position)) {
            visitedBy[position] = search;
            reached.add(position);
        }
    }
}
