package org.cutset.pedigree.spi.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.cutset.InvalidInputException;
import org.cutset.network.Network;
import org.cutset.network.Table;
import org.cutset.network.Variable;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.MatingRisks;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Sex;
import org.cutset.solve.Solver;

/** Every mating of some sires with some dams. */
public final class MatingGrid {
    private final Locus locus;
    private final List<String> sires;
    private final List<String> dams;

    /**
     * Checks the parents, and takes each of them once.
     *
     * @throws InvalidInputException if one is not in the pedigree, or is of the other sex
     */
    public MatingGrid(PedigreeSpec spec, List<String> sires, List<String> dams) {
        locus = spec.locus();
        this.sires = checked(spec.pedigree(), sires, Sex.FEMALE, "sire");
        this.dams = checked(spec.pedigree(), dams, Sex.MALE, "dam");
    }

    /** The risks, by a solver of the spec's network. */
    public MatingRisks solve(Solver solver) {
        Network trio = trio();
        List<String> genotypes = trio.variables().get(2).states();
        List<String> outcomes = locus.phenotypes().isEmpty() ? genotypes : locus.phenotypes();
        double[][] penetrance =
                outcomes.stream().map(one -> givenEach(one, genotypes)).toArray(double[][]::new);
        return new GridRisks(sires, dams, outcomes, solver.outcomesOfPairs(sires, dams, chances(trio, penetrance)));
    }

    private static List<String> checked(Pedigree pedigree, List<String> ids, Sex wrong, String role) {
        if (ids.isEmpty()) {
            throw new InvalidInputException("the matings need at least one " + role);
        }
        for (String id : ids) {
            if (pedigree.sex(pedigree.indexOf(id)) == wrong) {
                throw new InvalidInputException(
                        "'" + id + "' is " + wrong.name().toLowerCase(Locale.ROOT)
                                + asParent(pedigree, pedigree.indexOf(id), wrong) + ", and so cannot be a " + role);
            }
        }
        return ids.stream().distinct().toList();
    }

    /** A parent has the sex of its role even where the table states none, which may surprise a breeder of plants. */
    private static String asParent(Pedigree pedigree, int parent, Sex sex) {
        return IntStream.range(0, pedigree.size())
                .filter(i -> (sex == Sex.MALE ? pedigree.sireOf(i) : pedigree.damOf(i)) == parent)
                .mapToObj(i -> ", or is taken to be because it is the " + (sex == Sex.MALE ? "sire" : "dam") + " of '"
                        + pedigree.ids().get(i) + "'")
                .findFirst()
                .orElse("");
    }

    /** Two parents and a future offspring, whose table is that of every mating at this locus. */
    private Network trio() {
        Pedigree parents = Pedigree.builder()
                .add("sire", Parent.UNKNOWN, Parent.UNKNOWN, Sex.MALE)
                .add("dam", Parent.UNKNOWN, Parent.UNKNOWN, Sex.FEMALE)
                .build();
        return new PedigreeSpec(parents, locus, List.of(), List.of(new Mating("sire", "dam")))
                .toModel()
                .network();
    }

    /** P(outcome | genotype), for a daughter's genotypes and, on X, a son's. */
    private double[] givenEach(String outcome, List<String> genotypes) {
        Map<String, Double> given = new HashMap<>();
        if (locus.phenotypes().isEmpty()) {
            given.put(outcome, 1.0);
        } else {
            given.putAll(locus.phenotypeLikelihoods(outcome, Sex.FEMALE));
            given.putAll(locus.phenotypeLikelihoods(outcome, Sex.MALE));
        }
        return genotypes.stream()
                .mapToDouble(genotype -> given.getOrDefault(genotype, 0.0))
                .toArray();
    }

    /** P(outcome | the sire's genotype, the dam's). */
    private static double[][][] chances(Network trio, double[][] penetrance) {
        int[] sizes = trio.variables().stream().mapToInt(Variable::size).toArray();
        Table offspring = trio.factors().get(2).table();
        double[][][] chances = new double[sizes[0]][sizes[1]][penetrance.length];
        for (int entry = 0; entry < sizes[0] * sizes[1] * sizes[2]; entry++) {
            double[] ofPair = chances[entry / sizes[2] / sizes[1]][entry / sizes[2] % sizes[1]];
            for (int outcome = 0; offspring.get(entry) > 0 && outcome < ofPair.length; outcome++) {
                ofPair[outcome] =
                        Math.min(1, ofPair[outcome] + offspring.get(entry) * penetrance[outcome][entry % sizes[2]]);
            }
        }
        return chances;
    }
}
