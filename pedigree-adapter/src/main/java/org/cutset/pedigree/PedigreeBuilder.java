package org.cutset.pedigree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cutset.InvalidInputException;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.text.Names;
import org.cutset.spi.text.Spelling;
import org.cutset.spi.threads.Cancellation;
import org.jspecify.annotations.Nullable;

/** Collects individuals in any order, and checks them. A parent that is never added becomes a founder. */
public final class PedigreeBuilder {
    /** Every ID, in the order of its first mention. */
    final Names names = new Names(0);

    final Names groups = new Names(0);

    // For each entry. A parent is the number of a name, or -1 less that of a group.
    final IntList individuals = new IntList();
    final IntList sires = new IntList();
    final IntList dams = new IntList();
    final IntList rows = new IntList();
    final List<Sex> sexes = new ArrayList<>();

    final List<List<String>> twins = new ArrayList<>();

    PedigreeBuilder() {
        groups.add("");
    }

    /** Adds an individual; a null parent is unknown. */
    public PedigreeBuilder add(String id, @Nullable String sire, @Nullable String dam) {
        return add(
                id,
                sire == null ? Parent.UNKNOWN : Parent.of(sire),
                dam == null ? Parent.UNKNOWN : Parent.of(dam),
                Sex.UNKNOWN);
    }

    /** Adds an individual. Adding it again with the same parents changes nothing. */
    public PedigreeBuilder add(String id, Parent sire, Parent dam, Sex sex) {
        return add(id, sire, dam, sex, 0);
    }

    /** Adds an individual from a row of a file, counted from 1, which any problem will cite. */
    public PedigreeBuilder add(String id, Parent sire, Parent dam, Sex sex, int row) {
        Cancellation.check();
        individuals.add(names.add(id));
        sires.add(code(sire));
        dams.add(code(dam));
        sexes.add(sex);
        rows.add(row);
        return this;
    }

    /**
     * Makes some individuals identical twins, triplets or more. They must be added too, before or after this, with the
     * same parents. Sets that share an individual are one set.
     */
    public PedigreeBuilder identicalTwins(List<String> ids) {
        twins.add(List.copyOf(ids));
        return this;
    }

    /**
     * The pedigree, in time linear in its size.
     *
     * @throws InvalidInputException listing every fatal problem
     */
    public Pedigree build() {
        List<Problem> problems = new ArrayList<>();
        Pedigree pedigree = buildRepaired(false, problems::add);
        problems.removeIf(problem -> !problem.fatal());
        if (!problems.isEmpty()) {
            throw new InvalidInputException(Spelling.problems(problems));
        }
        return pedigree;
    }

    /**
     * The pedigree whatever its problems: the first of two sets of parents counts, links inside a cycle are cut, and
     * twins who cannot be identical are ordinary relatives.
     *
     * @param sexLinked whether a doubt about anyone's sex or identity is fatal, as it is for a locus on X
     */
    public Pedigree buildRepaired(boolean sexLinked, Consumer<Problem> problems) {
        return new PedigreeLinker(this, sexLinked, problems).pedigree();
    }

    private int code(Parent parent) {
        return parent instanceof Parent.Known known
                ? names.add(known.id())
                : -1 - groups.add(((Parent.Unknown) parent).group());
    }

    Parent parent(int code) {
        return code >= 0 ? Parent.of(names.get(code)) : new Parent.Unknown(groups.get(-1 - code));
    }
}
