package org.cutset.pedigree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cutset.internal.graph.Ancestry;
import org.cutset.internal.graph.IntList;

/** Links a pedigree's rows to one another, and reports each thing that is wrong with them. */
final class Assembly {
    private final List<PedigreeBuilder.Entry> entries = new ArrayList<>();
    private final boolean sexLinked;
    private final Consumer<Problem> problems;
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> positions;
    private final Map<String, Integer> groups = new LinkedHashMap<>(Map.of("", 0));
    /** For each individual, its own row, or the first that names it. */
    private final IntList rows = new IntList();

    private final int[] sires;
    private final int[] dams;

    Assembly(List<PedigreeBuilder.Entry> all, boolean sexLinked, Consumer<Problem> problems) {
        this.sexLinked = sexLinked;
        this.problems = problems;
        positions = new HashMap<>(2 * all.size());
        for (PedigreeBuilder.Entry entry : all) {
            int position = position(entry.id(), entry.row());
            if (position == entries.size()) {
                entries.add(entry);
            } else {
                merge(position, entry);
            }
        }
        IntList sireCodes = new IntList();
        IntList damCodes = new IntList();
        for (int i = 0; i < ids.size(); i++) {
            sireCodes.add(i < entries.size() ? code(entries.get(i).sire(), rows.get(i)) : -1);
            damCodes.add(i < entries.size() ? code(entries.get(i).dam(), rows.get(i)) : -1);
        }
        sires = sireCodes.toArray();
        dams = damCodes.toArray();
    }

    Pedigree pedigree() {
        Sex[] sexes = sexes();
        Ancestry ancestry = ancestry();
        if (!ancestry.cycles().isEmpty()) {
            ancestry.cycles().forEach(this::cut);
            ancestry = ancestry();
        }
        for (int[] alike : LookAlikes.find(ids)) {
            report(
                    "look-alike-ids",
                    sexLinked,
                    "these IDs differ only in case or spaces, and are taken as different individuals: " + quoted(alike),
                    alike);
        }
        return new Pedigree(ids, positions, sires, dams, List.copyOf(groups.keySet()), sexes, ancestry.order());
    }

    private int position(String id, int row) {
        Integer known = positions.putIfAbsent(id, ids.size());
        if (known != null) {
            return known;
        }
        ids.add(id);
        rows.add(row);
        return ids.size() - 1;
    }

    private int code(Parent parent, int row) {
        if (parent instanceof Parent.Known known) {
            return position(known.id(), row);
        }
        return -1 - groups.computeIfAbsent(((Parent.Unknown) parent).group(), _group -> groups.size());
    }

    private void merge(int position, PedigreeBuilder.Entry again) {
        PedigreeBuilder.Entry first = entries.get(position);
        List<Integer> both =
                Stream.of(first.row(), again.row()).filter(row -> row > 0).toList();
        if (!first.sire().equals(again.sire()) || !first.dam().equals(again.dam())) {
            String message = "'" + first.id() + "' has two sets of parents: " + first.sire() + " x " + first.dam()
                    + ", and " + again.sire() + " x " + again.dam();
            problems.accept(new Problem("conflicting-parents", true, message, List.of(first.id()), both));
        } else if (first.sex() == Sex.UNKNOWN) {
            entries.set(
                    position,
                    new PedigreeBuilder.Entry(first.id(), first.sire(), first.dam(), again.sex(), first.row()));
        } else if (again.sex() != Sex.UNKNOWN && again.sex() != first.sex()) {
            problems.accept(new Problem(
                    "conflicting-sex",
                    sexLinked,
                    "'" + first.id() + "' is listed as both male and female",
                    List.of(first.id()),
                    both));
        }
    }

    private Sex[] sexes() {
        int[] firstSired = firstOffspring(sires);
        int[] firstBorne = firstOffspring(dams);
        Sex[] sexes = new Sex[ids.size()];
        for (int i = 0; i < sexes.length; i++) {
            sexes[i] = sex(i, firstSired[i], firstBorne[i]);
        }
        return sexes;
    }

    private Sex sex(int i, int sired, int borne) {
        Sex given = i < entries.size() ? entries.get(i).sex() : Sex.UNKNOWN;
        if (sired >= 0 && borne >= 0) {
            report(
                    "sire-and-dam",
                    sexLinked,
                    quoted(i) + " is the sire of " + quoted(sired) + " and the dam of " + quoted(borne),
                    i,
                    sired,
                    borne);
            return given;
        }
        Sex shown = sired >= 0 ? Sex.MALE : borne >= 0 ? Sex.FEMALE : given;
        if (given != Sex.UNKNOWN && given != shown) {
            int offspring = Math.max(sired, borne);
            report(
                    "wrong-sex",
                    sexLinked,
                    quoted(i)
                            + (sired >= 0 ? " is female, but the sire of " : " is male, but the dam of ")
                            + quoted(offspring),
                    i,
                    offspring);
            return given;
        }
        if (sexLinked && shown == Sex.UNKNOWN) {
            report("unknown-sex", true, "the locus is on X, but the sex of " + quoted(i) + " is not given", i);
        }
        return shown;
    }

    private static int[] firstOffspring(int[] parents) {
        int[] first = new int[parents.length];
        Arrays.fill(first, -1);
        for (int i = parents.length - 1; i >= 0; i--) {
            if (parents[i] >= 0) {
                first[parents[i]] = i;
            }
        }
        return first;
    }

    private Ancestry ancestry() {
        int[][] parents = new int[sires.length][];
        int[] none = {};
        for (int i = 0; i < parents.length; i++) {
            int known = Math.max(sires[i], dams[i]);
            parents[i] = known < 0
                    ? none
                    : Math.min(sires[i], dams[i]) < 0 ? new int[] {known} : new int[] {sires[i], dams[i]};
        }
        return Ancestry.of(parents);
    }

    /** Reports a cycle with each of its links, and cuts them. */
    private void cut(int[] cycle) {
        StringJoiner links = new StringJoiner(", ");
        for (int i : cycle) {
            if (Arrays.binarySearch(cycle, sires[i]) >= 0) {
                links.add(quoted(i) + " has sire " + quoted(sires[i]));
                sires[i] = -1;
            }
            if (Arrays.binarySearch(cycle, dams[i]) >= 0) {
                links.add(quoted(i) + " has dam " + quoted(dams[i]));
                dams[i] = -1;
            }
        }
        report(
                "cycle",
                true,
                (cycle.length == 1
                                ? "an individual is its own parent: "
                                : cycle.length + " individuals are their own ancestors: ")
                        + links,
                cycle);
    }

    private void report(String kind, boolean fatal, String message, int... individuals) {
        List<Integer> cited = Arrays.stream(individuals)
                .map(rows::get)
                .filter(row -> row > 0)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        problems.accept(new Problem(
                kind,
                fatal,
                message,
                Arrays.stream(individuals).distinct().mapToObj(ids::get).toList(),
                cited));
    }

    private String quoted(int... individuals) {
        return Arrays.stream(individuals).mapToObj(i -> "'" + ids.get(i) + "'").collect(Collectors.joining(", "));
    }
}
