package org.cutset.pedigree.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;

/**
 * Chooses the columns of the ID and the parents, by how good a pedigree each choice makes. The header and the usual layouts are more
 * evidence. Where two readings are about as good and link the rows differently, it refuses.
 */
final class RivalReadings {
    /** Scores are logarithms of counts, so this is a factor of about 1.6 in the parents who have a row. */
    private static final double ABOUT_AS_GOOD = 0.5;

    private static final double SIDE_BY_SIDE = 0.7;
    private static final double FIRST_COLUMN = 1.5;
    private static final double SAME_ANIMALS = 2.5;

    /**
     * One way to read the table.
     *
     * @param isStated whether the user, the header or a layout names all three columns
     */
    record Reading(Trio trio, int family, TrialPedigree pedigree, boolean isStated, double score) {}

    private final Columns table;
    private final CellKeys keys;
    private final List<Layout> layouts;
    private final Map<List<Integer>, IdCandidate> ids = new HashMap<>();
    private final Map<List<Integer>, IdCandidate.Parents> parents = new HashMap<>();

    /** The layouts come likeliest first. */
    RivalReadings(Columns table, List<Layout> layouts, List<String> unknownCodes) {
        this.table = table;
        this.layouts = layouts;
        keys = new CellKeys(table.rows(), unknownCodes);
    }

    /** The best reading; empty if none makes a pedigree. */
    Optional<Reading> best() {
        keys.prepare(layouts.stream().flatMapToInt(layout -> Trio.ROLES.stream().mapToInt(layout.trio()::column)));
        List<Reading> stated = layouts.stream()
                .filter(layout -> isWhole(layout.trio()))
                .map(layout -> weigh(layout.trio(), layout.family(), layout.weight(), true))
                .toList();
        Optional<Reading> usual = stated.stream().findFirst();
        if (Trio.ROLES.stream().allMatch(table::isChosen) && usual.isPresent()) {
            return usual;
        }
        if (usual.filter(reading -> reading.pedigree().isComplete() && !mayOnlyCountRows(reading))
                .isPresent()) {
            return usual;
        }
        List<Reading> ranked = Stream.concat(
                        stated.stream(), rivals().filter(rival -> usual.isEmpty() || mayReplace(rival, usual.get())))
                .sorted(Comparator.comparingDouble(reading -> -reading.score()))
                .toList();
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        Reading best = ranked.get(0);
        ranked.stream().filter(other -> isAboutAsGood(other, best)).findFirst().ifPresent(other -> {
            throw ambiguous(best, other);
        });
        // Readings that differ only in what the animals are called leave the usual names as they are.
        return usual.filter(reading -> reading.pedigree().isSameAs(best.pedigree()))
                .or(() -> Optional.of(best));
    }

    /** Whether every part has a column, unless the user said that it has none. */
    boolean isWhole(Trio trio) {
        return trio.isDistinct()
                && Trio.ROLES.stream().allMatch(role -> trio.column(role) >= 0 || table.isChosen(role));
    }

    private Stream<Reading> rivals() {
        Candidates candidates = new Candidates(table, keys, layouts);
        List<Reading> rivals = new ArrayList<>();
        for (int id : Stream.concat(candidates.ids().stream(), Stream.of(firstColumn()))
                .filter(column -> column >= 0)
                .distinct()
                .toList()) {
            int family = table.column(Role.FAMILY) == id ? -1 : table.column(Role.FAMILY);
            List<Integer> linked = candidates.linkedTo(id, ids(id, family));
            List<Integer> dams = candidates.parents(Role.DAM, linked);
            for (int sire : candidates.parents(Role.SIRE, linked)) {
                dams.stream()
                        .map(dam -> new Trio(id, sire, dam))
                        .filter(trio -> trio.isDistinct()
                                && layouts.stream()
                                        .noneMatch(layout -> layout.trio().equals(trio) && isWhole(trio)))
                        .map(trio -> weigh(
                                trio,
                                family,
                                0,
                                Trio.ROLES.stream()
                                        .allMatch(role -> candidates.named(role).contains(trio.column(role)))))
                        .filter(reading -> isCredible(reading, candidates))
                        .forEach(rivals::add);
            }
        }
        return rivals.stream();
    }

    private IdCandidate ids(int id, int family) {
        return ids.computeIfAbsent(List.of(id, family), _key -> new IdCandidate(keys.of(id), keys.of(family)));
    }

    private Reading weigh(Trio trio, int family, double layoutWeight, boolean isStated) {
        IdCandidate own = ids(trio.id(), family);
        IntFunction<IdCandidate.Parents> lookUp = column ->
                parents.computeIfAbsent(List.of(trio.id(), family, column), _key -> own.lookUp(keys.of(column)));
        TrialPedigree pedigree = new TrialPedigree(own, lookUp.apply(trio.sire()), lookUp.apply(trio.dam()));
        double idWeight = weight(trio, Role.ID);
        double sireWeight = weight(trio, Role.SIRE);
        double damWeight = weight(trio, Role.DAM);
        double score = pedigree.score(isStated) + layoutWeight + idWeight + sireWeight + damWeight;
        if (!isStated && Math.min(sireWeight, damWeight) < HeaderWords.Strength.PHRASE.weight) {
            boolean isSideBySide = trio.sire() == trio.id() + 1 && trio.dam() == trio.id() + 2;
            score += (isSideBySide ? SIDE_BY_SIDE : 0) - pedigree.penaltyForBothRoles();
        }
        return new Reading(trio, family, pedigree, isStated, score);
    }

    /** What the user and the header say for a column's part. */
    private double weight(Trio trio, Role role) {
        int column = trio.column(role);
        double words = column < 0 ? 0 : HeaderWords.strength(table.header(column), role).weight;
        boolean isUsual = column >= 0
                && !table.rows().header().isEmpty()
                && layouts.get(0).trio().column(role) == column;
        if (table.isChosen(role) || (isUsual && words == 0 && column != firstColumn())) {
            return HeaderWords.Strength.PLAIN.weight;
        }
        if (role == Role.ID) {
            return column == firstColumn() ? Math.max(words, FIRST_COLUMN) : words;
        }
        // Beside a parent's own column, only one that holds the same animals is tried.
        boolean renamesParent =
                column >= 0 && table.rows().header().stream().anyMatch(header -> HeaderWords.names(header, role));
        return renamesParent ? Math.max(words, SAME_ANIMALS) : words;
    }

    /** The column that holds the IDs if nothing says otherwise, or -1. */
    private int firstColumn() {
        return layouts.stream()
                .filter(layout -> layout.weight() == 0)
                .mapToInt(layout -> layout.trio().id())
                .filter(id -> id >= 0 && !table.isChosen(Role.ID) && !HeaderWords.isKnown(table.header(id)))
                .findFirst()
                .orElse(-1);
    }

    private boolean isCredible(Reading reading, Candidates candidates) {
        Trio trio = reading.trio();
        boolean namesParents = candidates.named(Role.SIRE).contains(trio.sire())
                && candidates.named(Role.DAM).contains(trio.dam());
        TrialPedigree pedigree = reading.pedigree();
        return reading.isStated()
                || (!pedigree.isNonsense() && pedigree.listedParents() > 0 && pedigree.score(false) > 0)
                || (namesParents && table.free().count() == Trio.ROLES.size());
    }

    /** A stated reading that is merely faulty stands, and its faults are reported. It gives way only if more parents then have a row. */
    private boolean mayReplace(Reading rival, Reading usual) {
        int more = rival.pedigree().listedParents() - usual.pedigree().listedParents();
        return rival.isStated()
                || usual.pedigree().isNonsense()
                || more > 0
                || (more == 0 && mayOnlyCountRows(usual) && rival.pedigree().isSound());
    }

    /** A database numbers its rows in a column called id, in which any parent's number is found, whoever it means. */
    private boolean mayOnlyCountRows(Reading reading) {
        return !table.rows().header().isEmpty()
                && !table.isChosen(Role.ID)
                && reading.pedigree().idsCountRows();
    }

    private boolean isAboutAsGood(Reading other, Reading best) {
        boolean explainsAsMuch = mayOnlyCountRows(best)
                && other.pedigree().isSound()
                && other.trio().sire() == best.trio().sire()
                && other.trio().dam() == best.trio().dam()
                && other.pedigree().listedParents()
                        >= Math.max(1, best.pedigree().listedParents());
        return (best.score() - other.score() < ABOUT_AS_GOOD || explainsAsMuch)
                && isWhole(best.trio())
                && !other.pedigree().isSameAs(best.pedigree());
    }

    private InvalidInputException ambiguous(Reading one, Reading other) {
        return table.fault("the values fit two readings about equally well, " + describe(one) + ", and "
                + describe(other) + "; choose with --columns " + option(one) + " or --columns " + option(other));
    }

    private String describe(Reading reading) {
        return Trio.ROLES.stream()
                .map(role ->
                        (reading.trio().column(role) < 0
                                        ? "no column"
                                        : table.describe(reading.trio().column(role))) + " as " + role.label())
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private String option(Reading reading) {
        return (reading.family() >= 0 && !table.has(Role.FAMILY)
                        ? "family=" + table.choice(reading.family()) + ","
                        : "")
                + Trio.ROLES.stream()
                        .map(role ->
                                role.label() + "=" + table.choice(reading.trio().column(role)))
                        .collect(Collectors.joining(","));
    }
}
