package org.cutset.pedigree.weigh;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.inheritance.GenotypeCalls;
import org.cutset.spi.text.Spelling;

/**
 * Whether a variant goes with a disease through its families more often than by chance. A family is chosen for its
 * phenotypes and for the variant in its probands, so only the other genotypes are evidence.
 */
record Cosegregation(PedigreeSpec spec) implements Question {
    Cosegregation {
        if (spec.probands().isEmpty()) {
            throw new InvalidInputException("cosegregation needs a proband: write yes in a column 'proband', beside "
                    + "the genotype through which each family was found");
        }
        if (typedProbands(spec).isEmpty()) {
            throw new InvalidInputException("cosegregation needs a proband who has a genotype, and there is none for "
                    + Spelling.list(List.copyOf(ids(spec.probands().stream()))));
        }
        if (spec.observations().stream().allMatch(Cosegregation::isGenotype)) {
            throw new InvalidInputException("cosegregation needs phenotypes, and nobody has one");
        }
    }

    private static boolean isGenotype(Observation seen) {
        return seen instanceof Observation.Genotype;
    }

    private static Set<String> ids(Stream<Observation> observations) {
        return observations.map(Observation::id).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Set<String> typed(PedigreeSpec spec) {
        return ids(spec.observations().stream().filter(Cosegregation::isGenotype));
    }

    /** A proband's genotype need not stand in the row that is marked. */
    private static Set<String> typedProbands(PedigreeSpec spec) {
        Set<String> probands = ids(spec.probands().stream());
        probands.retainAll(typed(spec));
        return probands;
    }

    @Override
    public int likelihoods() {
        return 4;
    }

    @Override
    public List<String> warnings() {
        Set<String> probands = typedProbands(spec);
        if (probands.containsAll(typed(spec))) {
            return List.of("only probands have genotypes, so the families say nothing of cosegregation");
        }
        ConnectedFamilies families = new ConnectedFamilies(spec.pedigree());
        Set<String> carriers = carriers();
        Set<Integer> withProband = probands.stream().map(families::of).collect(Collectors.toSet());
        carriers.removeIf(id -> !withProband.contains(families.of(id)));
        return Stream.concat(
                        unmarked("has a genotype", typed(spec), families).stream(),
                        unmarked("carries the variant", carriers, families).stream())
                .toList();
    }

    /** A warning of the families that have some of these individuals, but no proband among them. */
    private Optional<String> unmarked(String what, Set<String> ids, ConnectedFamilies families) {
        Set<Integer> accounted = typedProbands(spec).stream()
                .filter(ids::contains)
                .map(families::of)
                .collect(Collectors.toCollection(HashSet::new));
        List<String> others =
                ids.stream().filter(id -> accounted.add(families.of(id))).toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of("no proband " + what + " in the " + (others.size() == 1 ? "family" : "families") + " of "
                        + Spelling.list(others) + "; if a family was chosen for a carrier who is not marked, "
                        + "the Bayes factor is too high");
    }

    /** Those who were typed with any allele but the commonest. */
    private Set<String> carriers() {
        String commonest = Collections.max(spec.locus().alleles(), Comparator.comparingDouble(spec.locus()::frequency));
        GenotypeCalls calls = new GenotypeCalls(spec.pedigree(), spec.locus());
        return ids(spec.observations().stream()
                .filter(seen ->
                        isGenotype(seen) && !calls.alleles(seen).stream().allMatch(commonest::equals)));
    }

    @Override
    public List<Support> supports(LikelihoodSolver solver) {
        return List.of(support("causal", _seen -> true, solver), support("neutral", Cosegregation::isGenotype, solver));
    }

    /** The phenotypes cancel where the variant does not bear on them. */
    private Support support(String name, Predicate<Observation> bearsOn, LikelihoodSolver solver) {
        Set<String> probands = typedProbands(spec);
        Predicate<Observation> isGiven = seen -> !isGenotype(seen) || probands.contains(seen.id());
        return Support.of(
                name,
                solver.of(name, spec, observations(bearsOn))
                        .given(() -> solver.of(name, spec, observations(bearsOn.and(isGiven)))));
    }

    private List<Observation> observations(Predicate<Observation> wanted) {
        return spec.observations().stream().filter(wanted).toList();
    }
}
