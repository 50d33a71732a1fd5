package org.cutset.pedigree.spi.inheritance;

import java.util.List;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.spi.genetics.Genotypes;

/** Reads the genotype calls of a pedigree's individuals, however they are spelt. */
public final class GenotypeCalls {
    private final Pedigree pedigree;
    private final Genotypes ofFemales;
    private final Genotypes ofMales;

    public GenotypeCalls(Pedigree pedigree, Locus locus) {
        this.pedigree = pedigree;
        ofFemales = new Genotypes(locus.alleles(), false);
        ofMales = locus.isOnX() ? new Genotypes(locus.alleles(), true) : ofFemales;
    }

    /** See {@link Genotypes#allelesOf}. */
    public List<String> alleles(Observation typed) {
        return (pedigree.sex(pedigree.indexOf(typed.id())) == Sex.MALE ? ofMales : ofFemales).allelesOf(typed.value());
    }
}
