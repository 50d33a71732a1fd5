package org.cutset.pedigree.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.cutset.pedigree.Genealogy;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.spi.genetics.GeneDrop;
import org.cutset.pedigree.spi.genetics.Parentage;
import org.junit.jupiter.api.Test;

class SimulationTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void populationsHaveTheSizeAskedForAndParentsOfTheRightSex() {
        for (int size = 74; size < 200; size++) {
            for (Pedigree pedigree :
                    new Pedigree[] {Populations.kennel(size, random), Populations.livestock(size, 7, random)}) {
                assertEquals(size, pedigree.size());
                for (int i = 0; i < size; i++) {
                    assertTrue(pedigree.sireOf(i) < 0 || pedigree.sex(pedigree.sireOf(i)) == Sex.MALE);
                    assertTrue(pedigree.damOf(i) < 0 || pedigree.sex(pedigree.damOf(i)) == Sex.FEMALE);
                }
            }
        }
    }

    @Test
    void populationsHaveTheirShapes() {
        assertEquals(780, Genealogy.of(Populations.kennel(3223, random)).loops(), 120);
        Genealogy herd = Genealogy.of(Populations.livestock(700, 7, random));
        assertEquals(7, herd.generations());
        assertEquals(100, herd.founders());
    }

    /** With inbreeding F, a share q^2 + Fq(1 - q) is homozygous; the offspring of full sibs has F = 1/4. */
    @Test
    void genesDropAsWrightPredicts() {
        Pedigree pedigree = Pedigree.builder()
                .add("pup", "x", "y")
                .add("x", "s", "d")
                .add("y", "s", "d")
                .build();
        int drops = 40_000;
        int homozygous = 0;
        for (int drop = 0; drop < drops; drop++) {
            homozygous += GeneDrop.copies(
                            new Parentage(pedigree.parentsFirst(), pedigree::sireOf, pedigree::damOf),
                            IntUnaryOperator.identity(),
                            0.2,
                            random)[0]
                    / 2;
        }
        double expected = 0.2 * 0.2 + 0.25 * 0.2 * 0.8;
        assertEquals(expected, homozygous / (double) drops, 4 * Math.sqrt(expected / drops));
    }

    @Test
    void phenotypesFollowTheTruth() {
        Pedigree pedigree = Populations.kennel(2000, random);
        SimulatedDisease disease = SimulatedDisease.drop(pedigree, 0.4, 0.5, random);
        assertEquals(1000, disease.spec().observations().size(), 90);
        for (Observation seen : disease.spec().observations()) {
            assertEquals(
                    disease.genotypes().get(pedigree.indexOf(seen.id())).equals("a/a"),
                    seen.value().equals("affected"));
        }
    }
}
