package org.cutset.pedigree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Model;

/**
 * A pedigree with one locus and what was observed of it.
 *
 * <pre>{@code
 * PedigreeSpec spec = new PedigreeSpec(pedigree, Locus.recessive(0.1), observations, List.of());
 * double carrier = PedigreeSolver.of(spec).solve().marginals().marginal("Bella").probability("A/a");
 * }</pre>
 */
public record PedigreeSpec(Pedigree pedigree, Locus locus, List<Observation> observations, List<Mating> matings) {
    /** From this many alleles on, gametes make smaller tables than trios. */
    private static final int MANY_ALLELES = 5;

    /** Copies the lists. */
    public PedigreeSpec {
        observations = List.copyOf(observations);
        matings = List.copyOf(matings);
    }

    /** The individuals' IDs, then the future offspring's names: the first variables of either model. */
    public List<String> names() {
        return Stream.concat(pedigree.ids().stream(), matings.stream().map(Mating::name))
                .toList();
    }

    /**
     * The model of Elston and Stewart (1971), Hum. Hered. 21:523-542: a variable for each of {@link #names}, whose
     * states are genotypes. Unknown parents are summed out. With g genotypes, a trio's table has g cubed entries.
     */
    public Model toModel() {
        return new Model(new Inheritance(this, false).network(), evidence());
    }

    /**
     * A model with the same distribution of genotypes, which for many alleles also has a variable for each gamete and
     * is far cheaper. Its most probable configuration is one of gametes too, so explain {@link #toModel} instead.
     */
    public Model toCompactModel() {
        return new Model(new Inheritance(this, locus.alleles().size() >= MANY_ALLELES).network(), evidence());
    }

    /** The observations as findings. */
    public Evidence evidence() {
        Map<List<Object>, Optional<Map<String, Double>>> shared = new HashMap<>();
        List<Finding> findings = new ArrayList<>(observations.size());
        for (Observation seen : observations) {
            Sex sex = pedigree.sex(pedigree.indexOf(seen.id()));
            shared.computeIfAbsent(
                            List.of(seen.getClass(), seen.value(), sex),
                            _key -> seen instanceof Observation.Genotype
                                    ? locus.genotypeLikelihoods(seen.value(), sex)
                                    : Optional.of(locus.phenotypeLikelihoods(seen.value(), sex)))
                    .ifPresent(likelihoods -> findings.add(new Finding.Likelihood(seen.id(), likelihoods)));
        }
        return new Evidence(findings);
    }
}
