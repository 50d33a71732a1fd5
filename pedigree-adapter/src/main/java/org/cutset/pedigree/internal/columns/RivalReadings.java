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
import org.cutset.CutsetException;
import org.cutset.Remedy;
import org.cutset.Setting;
import org.cutset.spi.table.Cells;

/**
 * Chooses the columns of the ID and the parents, by how good a pedigree each choice makes. The header and the usual
 * layouts are more evidence. Where two readings are about as good and link the rows differently, it refuses.
 */
final class RivalReadings {
    /** Scores are logarithms of counts, so this is a factor of about 1.6 in the parents who have a row. */
    private static final double ABOUT_AS_GOOD = 0.5;

    /** Only settles which of two unnamed parents is called the sire. */
    private static final double SIRE_FIRST = 0.001;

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
    private final List<StatedColumns> layouts;

    private final Map<List<Integer>, IdCandidate.Parents> parents = new HashMap<>();
    private final Map<List<Integer>, TrialPedigree> pedigrees = new HashMap<>();

    /** The layouts come likeliest first. */
    RivalReadings(Columns table, List<StatedColumns> layouts, List<String> unknownCodes) {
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
        if (usual.filter(this::isBeyondDoubt).isPresent()) {
            return usual;
        }
        List<Reading> rivals = rivals().toList();
        usual.ifPresent(reading -> refuseIfNumbersMayMeanEither(reading, rivals));
        List<Reading> ranked = Stream.concat(
                        stated.stream(),
                        rivals.stream().filter(rival -> usual.isEmpty() || mayReplace(rival, usual.get())))
                .sorted(Comparator.comparingDouble(reading -> -reading.score()))
                .toList();
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        Reading best = ranked.get(0);
        if (table.rows().header().isEmpty() && best.isStated()) {
            refuseIfOnlyPositionSpeaks(best, rivals);
        }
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
        for (int id : candidates.ids()) {
            int family = table.column(Role.FAMILY) == id ? -1 : table.column(Role.FAMILY);
            List<Integer> linked = candidates.linkedTo(id, keys.asIds(id, family));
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

    private Reading weigh(Trio trio, int family, double layoutWeight, boolean isStated) {
        IdCandidate own = keys.asIds(trio.id(), family);
        IntFunction<IdCandidate.Parents> lookUp = column ->
                parents.computeIfAbsent(List.of(trio.id(), family, column), _key -> own.lookUp(keys.of(column)));
        // Which parent is called the sire makes no difference to how good a pedigree is.
        int left = Math.min(trio.sire(), trio.dam());
        int right = Math.max(trio.sire(), trio.dam());
        TrialPedigree pedigree = pedigrees.computeIfAbsent(
                List.of(trio.id(), family, left, right),
                _key -> new TrialPedigree(own, lookUp.apply(left), lookUp.apply(right)));
        double idWeight = weight(trio, Role.ID);
        double sireWeight = weight(trio, Role.SIRE);
        double damWeight = weight(trio, Role.DAM);
        double score = pedigree.score(isStated) + layoutWeight + idWeight + sireWeight + damWeight;
        if (Math.min(sireWeight, damWeight) < HeaderWords.Strength.PHRASE.weight) {
            // Plants may be both sire and dam, so a layout loses no more than its own weight.
            score -= Math.min(
                    pedigree.penaltyForBothRoles(), isStated ? layoutWeight + ABOUT_AS_GOOD : Double.MAX_VALUE);
            score += trio.sire() < trio.dam() ? SIRE_FIRST : 0;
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
        if (table.isChosen(role) || (isUsual && words < HeaderWords.Strength.PHRASE.weight && column != unnamedId())) {
            return HeaderWords.Strength.PLAIN.weight;
        }
        if (role == Role.ID) {
            return column == unnamedId() ? Math.max(words, FIRST_COLUMN) : words;
        }
        // Beside a parent's own column, only one that holds the same animals is tried.
        boolean renamesParent =
                column >= 0 && table.rows().header().stream().anyMatch(header -> HeaderWords.names(header, role));
        return renamesParent ? Math.max(words, SAME_ANIMALS) : words;
    }

    /** The column that holds the IDs because it comes first, where no usual header names them; else -1. */
    private int unnamedId() {
        return layouts.stream()
                .filter(StatedColumns::isFromHeader)
                .mapToInt(layout -> layout.trio().id())
                .filter(id -> id >= 0
                        && !table.isChosen(Role.ID)
                        && !Role.ID.headers().contains(Cells.fold(table.header(id)))
                        && !Cells.fold(table.header(id)).equals("pid"))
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

    private boolean isBeyondDoubt(Reading usual) {
        return usual.pedigree().isComplete()
                && !mayOnlyCountRows(usual)
                && (!table.rows().header().isEmpty() || usual.pedigree().penaltyForBothRoles() == 0);
    }

    /**
     * A stated reading that is merely faulty stands, and its faults are reported. It gives way only if more parents
     * then have a row.
     */
    private boolean mayReplace(Reading rival, Reading usual) {
        if (mayMatchByChance(rival, usual)) {
            return false;
        }
        int more = rival.pedigree().listedParents() - usual.pedigree().listedParents();
        return rival.isStated() || usual.pedigree().isNonsense() || more > 0;
    }

    /** Parents' numbers are found in any column that counts from 1, such as one of rows or of litters. */
    private boolean mayMatchByChance(Reading rival, Reading usual) {
        boolean replacesIds = !table.rows().header().isEmpty()
                && rival.trio().id() != usual.trio().id()
                && rival.pedigree().ids().isDense();
        return replacesIds
                && usual.pedigree().isSound()
                && (!rival.pedigree().isSound() || (usual.pedigree().ids().areNumbers() && !mayOnlyCountRows(usual)));
    }

    /**
     * Where the header speaks for two columns of numbers alike, and the parents fit the second at least as well,
     * nothing tells which is meant.
     */
    private void refuseIfNumbersMayMeanEither(Reading usual, List<Reading> rivals) {
        int least = usual.pedigree().listedParents();
        rivals.stream()
                .filter(rival -> rival.trio().sire() == usual.trio().sire()
                        && rival.trio().dam() == usual.trio().dam())
                .filter(rival -> rival.pedigree().isComplete()
                        && (namesIds(rival) || (mayOnlyCountRows(usual) && !namesIds(usual))))
                .filter(rival -> mayMatchByChance(rival, usual)
                        ? rival.pedigree().listedParents() > 2 * least
                        : mayOnlyCountRows(usual)
                                && rival.pedigree().listedParents() >= least
                                && 2 * least > rival.pedigree().listedParents())
                .filter(rival -> !rival.pedigree().isSameAs(usual.pedigree()))
                .findFirst()
                .ifPresent(rival -> {
                    throw ambiguous(usual, rival);
                });
    }

    /** A database numbers its rows in a column called id, in which any parent's number is found, whoever it means. */
    private boolean mayOnlyCountRows(Reading reading) {
        return !table.rows().header().isEmpty()
                && !table.isChosen(Role.ID)
                && reading.pedigree().ids().countsRows();
    }

    private boolean namesIds(Reading reading) {
        return HeaderWords.names(table.header(reading.trio().id()), Role.ID);
    }

    /**
     * Without a header, a layout cannot outweigh other columns that lack its faults, or in which far more parents have
     * a row.
     */
    private void refuseIfOnlyPositionSpeaks(Reading layout, List<Reading> rivals) {
        rivals.stream()
                .filter(rival -> rival.pedigree().isSound()
                        && rival.pedigree().penaltyForBothRoles() == 0
                        && rival.pedigree().leastListedShare() > 0)
                .filter(rival -> !layout.pedigree().isSound()
                        || rival.pedigree().leastListedShare()
                                > 2 * layout.pedigree().leastListedShare())
                .max(Comparator.comparingDouble(Reading::score))
                .ifPresent(rival -> {
                    throw ambiguous(layout, rival);
                });
    }

    private boolean isAboutAsGood(Reading other, Reading best) {
        return best.score() - other.score() < ABOUT_AS_GOOD
                && isWhole(best.trio())
                && !other.pedigree().isSameAs(best.pedigree());
    }

    private CutsetException ambiguous(Reading one, Reading other) {
        return table.fault(
                        "the values fit two readings about equally well, " + describe(one) + ", and " + describe(other))
                .withRemedy(Remedy.of(
                        "choose with %s or %s", Setting.COLUMNS.to(option(one)), Setting.COLUMNS.to(option(other))));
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
