package org.cutset.pedigree.spi.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.solve.Solver;
import org.cutset.solve.Suggestions;

/** Whom a test of the genotype can be suggested for. */
public final class TestCandidates {
    private TestCandidates() {}

    /** The individuals who have no genotype and are not among some targets, in the pedigree's order. */
    public static List<String> untyped(PedigreeSpec spec, List<String> targets) {
        Pedigree pedigree = spec.pedigree();
        Set<String> left = new HashSet<>(targets);
        for (Observation seen : spec.observations()) {
            if (seen instanceof Observation.Genotype
                    && spec.locus()
                            .genotypeLikelihoods(seen.value(), pedigree.sex(pedigree.indexOf(seen.id())))
                            .isPresent()) {
                left.add(seen.id());
            }
        }
        return pedigree.ids().stream().filter(id -> !left.contains(id)).toList();
    }

    /** Ranks the candidates by a solver of the spec's network, whose query holds the targets. */
    public static Suggestions rank(PedigreeSpec spec, List<String> candidates, Solver solver) {
        for (String name : candidates) {
            if (!spec.pedigree().contains(name) && spec.names().contains(name)) {
                throw new InvalidInputException("'" + name + "' is a future offspring, so it cannot be tested");
            }
            spec.pedigree().indexOf(name);
        }
        return solver.suggest(candidates, spec.locus().errorRate());
    }
}
