package org.cutset.pedigree.spi.inference;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutset.network.Marginals;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.spi.genetics.Genotypes;
import org.cutset.pedigree.spi.inheritance.Inheritance;
import org.cutset.pedigree.spi.inheritance.LocusTables;

/** Reads the chances of single alleles from the genotype probabilities of a spec's individuals, by position. */
public final class AlleleChances {
    private final Pedigree pedigree;
    private final Locus locus;
    private final Genotypes diploid;

    public AlleleChances(PedigreeSpec spec) {
        pedigree = spec.pedigree();
        locus = spec.locus();
        diploid = new Genotypes(locus.alleles(), false);
    }

    /** The allele that a disease locus lists last, and about which questions are asked. */
    public int lastAllele() {
        return locus.alleles().size() - 1;
    }

    /** How many alleles an individual has: one for a male on X, and else two. */
    public int ploidy(int individual) {
        return locus.isOnX() && pedigree.sex(individual) == Sex.MALE ? 1 : 2;
    }

    /** The copies of an allele in each genotype, of either sex, that has any. */
    public Map<String, Integer> copies(int allele) {
        Map<String, Integer> copies = new HashMap<>();
        for (int other = 0; other < locus.alleles().size(); other++) {
            copies.put(diploid.names().get(diploid.index(allele, other)), other == allele ? 2 : 1);
        }
        if (locus.isOnX()) {
            copies.put(locus.alleles().get(allele), 1);
        }
        return copies;
    }

    /** The chance that an individual has at least one copy. */
    public double ofCarrying(Marginals marginals, int individual, int allele) {
        if (ploidy(individual) == 1) {
            return marginals.probability(individual, allele);
        }
        double chance = 0;
        for (int other = 0; other < locus.alleles().size(); other++) {
            chance += marginals.probability(individual, diploid.index(allele, other));
        }
        return chance;
    }

    /** The chance that one of an individual's gametes has the allele. */
    public double ofPassingOn(Marginals marginals, int individual, int allele) {
        double carries = ofCarrying(marginals, individual, allele);
        return ploidy(individual) == 1
                ? carries
                : (carries + marginals.probability(individual, diploid.index(allele, allele))) / 2;
    }

    /** Everyone's chance of having at least one copy before any data, as if no one were inbred. */
    public double[] priorsOfCarrying(int allele) {
        double[] passesOn = new double[pedigree.size()];
        double[] carries = new double[pedigree.size()];
        for (int i : pedigree.parentsFirst()) {
            double maternal = pedigree.damOf(i) < 0 ? frequency(pedigree.dam(i), allele) : passesOn[pedigree.damOf(i)];
            double paternal = ploidy(i) == 1
                    ? 0
                    : pedigree.sireOf(i) < 0 ? frequency(pedigree.sire(i), allele) : passesOn[pedigree.sireOf(i)];
            passesOn[i] = (maternal + paternal) / ploidy(i);
            carries[i] = maternal + paternal - maternal * paternal;
        }
        return carries;
    }

    /** An allele's frequency in the group of an unknown parent. */
    public double frequency(Parent unknown, int allele) {
        return locus.frequency(locus.alleles().get(allele), ((Parent.Unknown) unknown).group());
    }

    /**
     * Those who have had a genotype typed, or whose own phenotype or measurement speaks against the first allele, with
     * their identical twins.
     */
    public static BitSet tested(PedigreeSpec spec) {
        Pedigree pedigree = spec.pedigree();
        LocusTables tables = new LocusTables(spec.locus());
        Map<List<Object>, Boolean> isTelling = new HashMap<>();
        BitSet tested = new BitSet();
        for (Observation seen : spec.observations()) {
            int i = Inheritance.variableOf(pedigree, seen.id());
            if (seen instanceof Observation.Genotype
                    || isTelling.computeIfAbsent(
                            List.of(seen.value(), LocusTables.classOf(seen), pedigree.sex(i)),
                            _key -> isTelling(tables.logLikelihoods(seen, pedigree.sex(i))))) {
                tested.set(i);
            }
        }
        IntStream.range(0, pedigree.size())
                .filter(i -> tested.get(pedigree.identicalTo(i)))
                .forEach(tested::set);
        return tested;
    }

    private static boolean isTelling(double[] logLikelihoods) {
        return Arrays.stream(logLikelihoods).anyMatch(own -> own > logLikelihoods[0]);
    }
}
