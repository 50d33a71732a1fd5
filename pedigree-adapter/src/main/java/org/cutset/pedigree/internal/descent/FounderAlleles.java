package org.cutset.pedigree.internal.descent;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.cutset.spi.numeric.Categorical;

/**
 * Assigns alleles to founder genes, given the typed individuals that are not set aside (Sobel and Lange 1996, Am. J.
 * Hum. Genet. 58:1323-1337). Those join founder genes into groups, each with at most two assignments. A group is found
 * when it is first needed, and the search stops as soon as one assignment is ruled out, so it seldom goes far.
 */
final class FounderAlleles {
    private static final int FREE = -2;
    private static final int NONE = -1;

    /** Marks hold the number of the question that set them, so nothing is ever cleared. */
    private long question;

    private final long[] asideAt;
    private final long[] foundAt;
    private final int[] groupOf;
    /** For each founder gene, its allele in the first and the second assignment. */
    private final int[] first;

    private final int[] second;
    /** For each group, the logarithm of each assignment's probability. */
    private final double[] logChances;
    /** For each group, its chosen assignment, or for a free gene its allele. */
    private final int[] chosen;

    private final int[] queue;
    private final boolean[] isOdd;
    private final int[] trail;
    private int trailSize;
    private DescentGraph graph;

    FounderAlleles(DescentGraph any) {
        graph = any;
        int genes = any.founders.length;
        asideAt = new long[genes / 2];
        foundAt = new long[genes];
        groupOf = new int[genes];
        first = new int[genes];
        second = new int[genes];
        logChances = new double[2 * genes];
        chosen = new int[genes];
        Arrays.fill(chosen, NONE);
        queue = new int[genes];
        isOdd = new boolean[genes];
        trail = new int[genes];
    }

    /** Starts on a legal graph, with no one set aside. */
    void begin(DescentGraph legal) {
        graph = legal;
        question++;
    }

    /** Sets an individual aside, and says whether it was not already. */
    boolean setAside(int individual) {
        boolean isNew = asideAt[individual] != question;
        asideAt[individual] = question;
        return isNew;
    }

    boolean allows(int founder, int allele) {
        if (foundAt[founder] != question) {
            findGroup(founder);
        }
        int choice = chosen[groupOf[founder]];
        if (first[founder] == FREE) {
            return choice == NONE || choice == allele;
        }
        return (allele == first[founder] && choice != 1) || (allele == second[founder] && choice != 0);
    }

    /** Gives a founder gene an allele, and returns the logarithm of the chance of that. */
    double assign(int founder, int allele) {
        if (!allows(founder, allele)) {
            return Double.NEGATIVE_INFINITY;
        }
        int group = groupOf[founder];
        if (second[founder] == NONE || chosen[group] != NONE) {
            return 0;
        }
        trail[trailSize++] = group;
        chosen[group] = first[founder] == FREE ? allele : allele == first[founder] ? 0 : 1;
        return first[founder] == FREE ? graph.logFrequencies[allele] : logChances[2 * group + chosen[group]];
    }

    /** A point to which {@link #undo} can return. */
    int mark() {
        return trailSize;
    }

    void undo(int mark) {
        while (trailSize > mark) {
            chosen[trail[--trailSize]] = NONE;
        }
    }

    /** Draws every gene's allele, given a graph's indicators and genotypes. */
    void draw(DescentGraph legal, RandomGenerator random, int[] alleles) {
        begin(legal);
        for (int gene = 0; gene < legal.founders.length; gene++) {
            alleles[gene] = legal.founders[gene] == gene ? draw(gene, random) : alleles[legal.founders[gene]];
        }
        undo(0);
    }

    private int draw(int founder, RandomGenerator random) {
        allows(founder, 0);
        if (first[founder] == FREE) {
            return Categorical.draw(graph.frequencies, 0, graph.frequencies.length, 1, random);
        }
        int choice = second[founder] == NONE ? 0 : chosen[groupOf[founder]];
        boolean takesFirst =
                choice == NONE ? -random.nextExponential() < logChances[2 * groupOf[founder]] : choice == 0;
        int allele = takesFirst ? first[founder] : second[founder];
        assign(founder, allele);
        return allele;
    }

    /**
     * A group has two assignments only if all that join it have one heterozygous genotype, whose alleles then
     * alternate.
     */
    private void findGroup(int origin) {
        int size = visit(origin, origin, false, 0);
        int one = FREE;
        int sum = 0;
        for (int next = 0; next < size; next++) {
            int founder = queue[next];
            for (int copy = graph.firstCopy[founder]; copy >= 0; copy = graph.nextCopy[copy]) {
                if (asideAt[copy >> 1] == question) {
                    continue;
                }
                if (one == FREE) {
                    one = graph.alleles[copy];
                    sum = one + graph.alleles[copy ^ 1];
                }
                int forced = forced(copy, origin, one, sum);
                if (forced != NONE) {
                    settle(size, isOdd[founder] ? sum - forced : forced, sum, true);
                    return;
                }
                int other = graph.founders[copy ^ 1];
                size = foundAt[other] == question ? size : visit(other, origin, !isOdd[founder], size);
            }
        }
        if (one == FREE) {
            first[origin] = FREE;
            second[origin] = FREE;
        } else {
            settle(size, one, sum, false);
        }
    }

    /** The allele that a typed copy forces on a founder gene that has one of two, or {@link #NONE}. */
    private int forced(int copy, int origin, int one, int sum) {
        int x = graph.alleles[copy];
        int y = graph.alleles[copy ^ 1];
        if (x == y || x + y != sum || (x != one && y != one)) {
            return x == one || x == sum - one ? x : y;
        }
        int other = graph.founders[copy ^ 1];
        return foundAt[other] == question && groupOf[other] != origin ? sum - first[other] : NONE;
    }

    private int visit(int founder, int origin, boolean odd, int size) {
        foundAt[founder] = question;
        groupOf[founder] = origin;
        isOdd[founder] = odd;
        queue[size] = founder;
        return size + 1;
    }

    private void settle(int size, int atOrigin, int sum, boolean certain) {
        int excess = 0;
        for (int i = 0; i < size; i++) {
            int founder = queue[i];
            first[founder] = isOdd[founder] ? sum - atOrigin : atOrigin;
            second[founder] = certain ? NONE : sum - first[founder];
            excess += isOdd[founder] ? -1 : 1;
        }
        if (!certain) {
            double logOdds = excess * (graph.logFrequencies[atOrigin] - graph.logFrequencies[sum - atOrigin]);
            logChances[2 * queue[0] + 1] = -logSum(0, logOdds);
            logChances[2 * queue[0]] = logChances[2 * queue[0] + 1] + logOdds;
        }
    }

    static double logSum(double a, double b) {
        double most = a > b ? a : b;
        double least = a > b ? b : a;
        if (least == Double.NEGATIVE_INFINITY) {
            return most;
        }
        return most + (least == most ? Math.log(2) : Math.log(1 + Math.exp(least - most)));
    }
}
