package org.cutset.pedigree.spi.inference;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.pedigree.Inconsistencies;
import org.cutset.pedigree.Locus;
import org.cutset.pedigree.Observation;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.Problem;
import org.cutset.pedigree.spi.inheritance.Inheritance;
import org.cutset.pedigree.spi.inheritance.LocusTables;
import org.cutset.solve.Method;
import org.cutset.spi.text.Spelling;

/** Chooses a spec's model, checks its groups, and explains why its data are impossible. */
public final class PedigreeModels {
    private PedigreeModels() {}

    /** The baselines must see a sire as his offspring's parent, so gametes cannot stand between them. */
    public static boolean allowsGametes(Method method) {
        return method != Method.SIRE_BLOCKS && method != Method.SCALAR_GIBBS && method != Method.SHEEHAN_THOMAS;
    }

    /**
     * The same individuals in the same positions, where each unknown parent of the one at a position is given anew.
     * Identical twins get those of the first of them.
     */
    public static Pedigree regrouped(Pedigree pedigree, BiFunction<Integer, Parent.Unknown, Parent.Unknown> groups) {
        PedigreeBuilder builder = Pedigree.builder();
        for (int i = 0; i < pedigree.size(); i++) {
            int first = pedigree.identicalTo(i);
            builder.add(
                    pedigree.ids().get(i),
                    pedigree.sire(i) instanceof Parent.Unknown sire ? groups.apply(first, sire) : pedigree.sire(i),
                    pedigree.dam(i) instanceof Parent.Unknown dam ? groups.apply(first, dam) : pedigree.dam(i),
                    pedigree.sex(i));
        }
        pedigree.identicalTwins().forEach(builder::identicalTwins);
        return builder.buildRepaired(false, _knownAlready -> {});
    }

    /** A problem for each group of unknown parents that has no frequencies, if other groups have. */
    public static List<Problem> unknownGroups(Pedigree pedigree, Locus locus) {
        List<String> known = locus.groups();
        return pedigree.groups().stream()
                .filter(group -> !known.isEmpty() && !known.contains(group))
                .map(group -> unknownGroup(group, known))
                .toList();
    }

    /** Only a near miss is likely to be a slip; a herd may have groups that need no frequencies of their own. */
    private static Problem unknownGroup(String group, List<String> known) {
        boolean slip =
                Spelling.nearest(group, known).isPresent() && group.chars().noneMatch(Character::isDigit);
        return new Problem(
                "unknown-group",
                slip,
                "the group '" + group + "' has no frequencies"
                        + (slip ? Spelling.suggest(group, known) : ", so the locus's own serve"),
                List.of(),
                List.of());
    }

    /**
     * A conflict that inference found, in the words of genetics.
     *
     * @param inconsistencies those that genotype elimination finds, which say more, where there are any
     * @throws InvalidInputException if the conflict may come from a density that was rounded to 0, so proves nothing
     */
    public static String describe(ImpossibleDataException conflict, PedigreeSpec spec, List<Problem> inconsistencies) {
        refuseFarMeasurements(spec, conflict.variables());
        List<Problem> fatal = inconsistencies.stream().filter(Problem::fatal).toList();
        return Spelling.problems(fatal.isEmpty() ? List.of(Inconsistencies.among(spec, conflict.variables())) : fatal);
    }

    /** Refuses a conflict among these variables if it may come from a density that was rounded to 0. */
    public static void refuseFarMeasurements(PedigreeSpec spec, List<String> variables) {
        Pedigree pedigree = spec.pedigree();
        LocusTables tables = new LocusTables(spec.locus());
        Set<String> conflicting = new HashSet<>(variables);
        for (Observation seen : spec.observations()) {
            int i = Inheritance.variableOf(pedigree, seen.id());
            if (conflicting.contains(pedigree.ids().get(i))
                    && Arrays.stream(tables.logLikelihoods(seen, pedigree.sex(i)))
                            .anyMatch(log -> Double.isFinite(log) && Math.exp(log) == 0)) {
                throw new InvalidInputException("'" + seen.id() + "' has " + seen.value()
                        + ", which is dozens of standard deviations from the mean "
                        + "of any genotype that the other data allow");
            }
        }
    }
}
