package org.cutset.pedigree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.network.Evidence;
import org.cutset.network.Finding;
import org.cutset.network.Model;
import org.cutset.pedigree.spi.inheritance.Inheritance;
import org.cutset.pedigree.spi.inheritance.LocusTables;

/**
 * A pedigree with one locus and what was observed of it.
 *
 * <pre>{@code
 * PedigreeSpec spec = new PedigreeSpec(pedigree, Locus.recessive(0.1), observations, List.of());
 * double carrier = PedigreeSolver.of(spec).solve().marginals().marginal("Bella").probability("A/a");
 * }</pre>
 *
 * @param probands those of the observations through which the families were found. Only fitting and weighing
 *     treat them differently from the others.
 */
public record PedigreeSpec(
        Pedigree pedigree,
        Locus locus,
        List<Observation> observations,
        List<Mating> matings,
        List<Observation> probands) {
    /** Copies the lists, and checks that the probands' observations are among the others. */
    public PedigreeSpec {
        observations = List.copyOf(observations);
        matings = List.copyOf(matings);
        probands = List.copyOf(probands);
        if (!probands.isEmpty()) {
            Map<Observation, Integer> left = new HashMap<>();
            observations.forEach(seen -> left.merge(seen, 1, Integer::sum));
            for (Observation seen : probands) {
                if (left.merge(seen, -1, Integer::sum) < 0) {
                    throw new InvalidInputException(
                            "'" + seen.value() + "' of the proband '" + seen.id() + "' is not among the observations");
                }
            }
        }
    }

    /** A spec without probands. */
    public PedigreeSpec(Pedigree pedigree, Locus locus, List<Observation> observations, List<Mating> matings) {
        this(pedigree, locus, observations, matings, List.of());
    }

    /** This spec with another locus, and all else as it is. */
    public PedigreeSpec withLocus(Locus other) {
        return new PedigreeSpec(pedigree, other, observations, matings, probands);
    }

    /** This spec with another pedigree, and all else as it is. */
    public PedigreeSpec withPedigree(Pedigree other) {
        return new PedigreeSpec(other, locus, observations, matings, probands);
    }

    /** This spec with other future offspring, and all else as it is. */
    public PedigreeSpec withMatings(List<Mating> others) {
        return new PedigreeSpec(pedigree, locus, observations, others, probands);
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
        return new Model(new Inheritance(this, true).network(), evidence());
    }

    /** The observations as findings. Those of identical twins are all about the first of them. */
    public Evidence evidence() {
        LocusTables tables = new LocusTables(locus);
        Map<List<Object>, Optional<Map<String, Double>>> shared = new HashMap<>();
        List<Finding> findings = new ArrayList<>(observations.size());
        for (Observation seen : observations) {
            int variable = Inheritance.variableOf(pedigree, seen.id());
            Sex sex = pedigree.sex(variable);
            shared.computeIfAbsent(
                            List.of(seen.getClass(), seen.value(), LocusTables.classOf(seen), sex),
                            _key -> tables.likelihoods(seen, sex))
                    .ifPresent(likelihoods ->
                            findings.add(new Finding.Likelihood(pedigree.ids().get(variable), likelihoods)));
        }
        return new Evidence(findings);
    }
}
