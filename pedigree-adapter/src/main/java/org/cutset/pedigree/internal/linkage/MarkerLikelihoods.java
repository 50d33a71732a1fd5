package org.cutset.pedigree.internal.linkage;

import java.util.Arrays;
import org.cutset.pedigree.internal.descent.Typing;

/** The likelihood of one marker's genotypes for every inheritance vector, by a search that leaves a branch at its first conflict. */
final class MarkerLikelihoods {
    private final InheritanceVectors vectors;
    private final Typing typing;
    private final int[] founders;
    private final int[] assigned;
    /** Empty if the search is to end at the first legal vector. */
    private final double[] likelihoods;

    private boolean found;

    private MarkerLikelihoods(InheritanceVectors vectors, Typing typing, int count) {
        this.vectors = vectors;
        this.typing = typing;
        founders = new int[vectors.family.genes()];
        assigned = new int[founders.length];
        Arrays.fill(assigned, -1);
        likelihoods = new double[count];
        visit(0, 0, 1);
    }

    static double[] of(InheritanceVectors vectors, Typing typing) {
        return new MarkerLikelihoods(vectors, typing, vectors.count()).likelihoods;
    }

    static boolean isPossible(InheritanceVectors vectors, Typing typing) {
        return new MarkerLikelihoods(vectors, typing, 0).found;
    }

    /** The recursion is as deep as the family is large, which its bits limit. */
    private void visit(int individual, int vector, double chance) {
        if (individual == vectors.family.size()) {
            found = likelihoods.length == 0;
            if (!found) {
                likelihoods[vector] += chance;
            }
            return;
        }
        int a = typing.alleles()[2 * individual];
        int b = typing.alleles()[2 * individual + 1];
        for (int way = 0; way < vectors.ways(individual) && !found; way++) {
            int longer = vectors.descend(vector, individual, way, founders);
            if (a < 0) {
                visit(individual + 1, longer, chance);
            } else {
                assign(individual, a, b, longer, chance);
            }
            if (a != b && !found) {
                assign(individual, b, a, longer, chance);
            }
        }
    }

    private void assign(int individual, int a, int b, int vector, double chance) {
        int paternal = founders[2 * individual];
        int maternal = founders[2 * individual + 1];
        int oldPaternal = assigned[paternal];
        if (oldPaternal >= 0 && oldPaternal != a) {
            return;
        }
        assigned[paternal] = a;
        int oldMaternal = assigned[maternal];
        if (oldMaternal < 0 || oldMaternal == b) {
            assigned[maternal] = b;
            visit(
                    individual + 1,
                    vector,
                    chance
                            * (oldPaternal < 0 ? typing.frequencies()[a] : 1)
                            * (oldMaternal < 0 ? typing.frequencies()[b] : 1));
            assigned[maternal] = oldMaternal;
        }
        assigned[paternal] = oldPaternal;
    }
}
