package org.cutset.pedigree.internal.columns;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cutset.InvalidInputException;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Expected;
import org.cutset.internal.table.Rows;
import org.cutset.internal.text.Spelling;

/** A table with each column's part known. */
public final class Columns {
    /** Headers whose meaning depends on the other columns. */
    private static final List<String> TWO_FACED = List.of("fid", "pid");

    private static final Set<String> KNOWN = Stream.concat(
                    Arrays.stream(Role.values()).flatMap(role -> role.headers().stream()), TWO_FACED.stream())
            .collect(Collectors.toSet());

    private final Rows rows;
    private final Consumer<String> guesses;
    private final Map<Role, Integer> columnOf = new EnumMap<>(Role.class);
    private final Set<Role> declined = EnumSet.noneOf(Role.class);
    private final List<String> folded;
    private boolean linkage;
    private int firstAllele = -1;

    public Columns(Rows rows, Consumer<String> guesses) {
        this.rows = rows;
        this.guesses = guesses;
        folded = rows.header().stream().map(Cells::fold).toList();
    }

    /** What the header of a table looks like that has at least this many of our columns. */
    public static Expected expected(Map<String, String> chosen, int least) {
        Set<String> named = chosen.values().stream()
                .filter(header -> !header.isEmpty())
                .map(Cells::fold)
                .collect(Collectors.toSet());
        return Expected.headers(header -> isKnown(header) || named.contains(Cells.fold(header)), least);
    }

    public static boolean isKnown(String header) {
        return KNOWN.contains(Cells.fold(header));
    }

    public static boolean isParent(String header) {
        return Role.SIRE.headers().contains(Cells.fold(header))
                || Role.DAM.headers().contains(Cells.fold(header));
    }

    public static boolean isObservation(String header) {
        return Role.GENOTYPE.headers().contains(Cells.fold(header))
                || Role.PHENOTYPE.headers().contains(Cells.fold(header));
    }

    public Rows rows() {
        return rows;
    }

    public boolean has(Role role) {
        return columnOf.containsKey(role) || (role == Role.GENOTYPE && firstAllele >= 0);
    }

    public String cell(int row, Role role) {
        if (role == Role.GENOTYPE && firstAllele >= 0) {
            return rows.cell(row, firstAllele) + "/" + rows.cell(row, firstAllele + 1);
        }
        return rows.cell(row, columnOf.getOrDefault(role, -1));
    }

    public boolean isDate(int row, Role role) {
        return rows.isDate(row, columnOf.getOrDefault(role, -1));
    }

    /** The different values in a column. */
    public Set<String> values(Role role) {
        Set<String> values = new LinkedHashSet<>();
        for (int row = 0; has(role) && row < rows.size(); row++) {
            values.add(cell(row, role));
        }
        return values;
    }

    public void guess(String guess) {
        guesses.accept(guess);
    }

    /** Whether the codes are PLINK's and LINKAGE's by the file's layout, and need no guessing. */
    public boolean isLinkage() {
        return linkage;
    }

    /** Gives the parts to the first columns, in order. */
    public Columns inOrder(boolean linkageCodes, List<Role> roles) {
        linkage = linkageCodes;
        roles.forEach(role -> assign(role, roles.indexOf(role)));
        guess("no header, so the columns are taken as "
                + roles.stream().map(Role::label).collect(Collectors.joining(", ")));
        return this;
    }

    public void assign(Role role, int column) {
        columnOf.put(role, column);
    }

    /** Lets no column play a part. */
    public void decline(Role role) {
        declined.add(role);
        columnOf.remove(role);
        firstAllele = role == Role.GENOTYPE ? -1 : firstAllele;
    }

    /** Takes the genotype from this column and the next. */
    public void assignAlleles(int column) {
        firstAllele = column;
    }

    /**
     * Gives the parts by the header.
     *
     * @param chosen the user's own choices, which come first; an empty header says that no column plays the part
     * @param required parts that the table must have
     */
    public Columns byHeader(Map<String, String> chosen, List<Role> required) {
        chosen.forEach(this::choose);
        Arrays.stream(Role.values()).forEach(this::takeUsual);
        settleTwoFaced(required.contains(Role.SIRE));
        if (!has(Role.GENOTYPE)
                && !declined.contains(Role.GENOTYPE)
                && find("allele1") >= 0
                && find("allele2") == find("allele1") + 1) {
            assignAlleles(find("allele1"));
        }
        if (required.contains(Role.ID) && !has(Role.ID) && !rows.header().isEmpty() && isFree(0)) {
            take(Role.ID, 0);
        }
        for (Role role : required) {
            if (!has(role) && rows.size() > 0) {
                throw fault("no column is recognized as " + role.label() + " among " + Spelling.list(rows.header())
                        + "; name it with --columns " + role.label() + "=HEADER");
            }
        }
        List<String> unused = IntStream.range(0, rows.header().size())
                .filter(this::isFree)
                .mapToObj(rows.header()::get)
                .filter(header -> !header.isEmpty())
                .toList();
        if (!unused.isEmpty()) {
            guess("columns not used: " + Spelling.list(unused));
        }
        return this;
    }

    /** The role that a user named. */
    public static Role role(String label) {
        List<String> labels = Arrays.stream(Role.values()).map(Role::label).toList();
        return Arrays.stream(Role.values())
                .filter(role -> role.headers().contains(Cells.fold(label)))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "--columns: there is no part '" + label + "'" + Spelling.suggest(label, labels)));
    }

    private void takeUsual(Role role) {
        for (String usual : role.headers()) {
            if (!has(role) && !declined.contains(role) && folded.contains(usual) && find(usual) >= 0) {
                take(role, find(usual));
            }
        }
    }

    private void choose(String label, String header) {
        if (header.isEmpty()) {
            decline(role(label));
            return;
        }
        int column = rows.header().contains(header) ? rows.header().indexOf(header) : find(Cells.fold(header));
        if (column < 0) {
            throw fault("there is no column '" + header + "'" + Spelling.suggest(header, rows.header()));
        }
        assign(role(label), column);
    }

    /** Whether the table has a column that a user could mean by this name. */
    public boolean hasHeader(String header) {
        return folded.contains(Cells.fold(header));
    }

    /** FID is a family in PLINK and a father in R's pedigree packages; PID is a person or a father. */
    private void settleTwoFaced(boolean needsSire) {
        if (find("pid") >= 0 && !(has(Role.ID) && has(Role.SIRE))) {
            take(has(Role.ID) ? Role.SIRE : Role.ID, find("pid"));
        }
        int fid = find("fid");
        if (fid < 0) {
            return;
        }
        boolean familySettled = has(Role.FAMILY) || declined.contains(Role.FAMILY);
        if (has(Role.SIRE) || !needsSire) {
            if (!familySettled) {
                take(Role.FAMILY, fid);
            }
        } else if (familySettled
                || (has(Role.DAM)
                        && folded.get(columnOf.getOrDefault(Role.DAM, -1)).equals("mid"))
                || namesIndividuals(fid)) {
            take(Role.SIRE, fid);
        } else {
            String header = rows.header().get(fid);
            throw fault("'" + header + "' could mean family or father; say which with --columns sire=" + header
                    + " or --columns family=" + header);
        }
    }

    /** Whether a column is like one of parents: founders have none, and someone's is another individual. */
    private boolean namesIndividuals(int column) {
        Set<String> ids = values(Role.ID);
        return IntStream.range(0, rows.size()).anyMatch(row -> Codes.isUnknownParent(rows.cell(row, column)))
                && IntStream.range(0, rows.size()).anyMatch(row -> ids.contains(rows.cell(row, column)));
    }

    private void take(Role role, int column) {
        assign(role, column);
        String header = rows.header().get(column);
        if (!Cells.fold(header).equals(role.label())) {
            guess((header.isEmpty() ? "the first column" : "'" + header + "'") + " taken as " + role.label());
        }
    }

    private int find(String name) {
        int[] found = IntStream.range(0, rows.header().size())
                .filter(c -> isFree(c) && folded.get(c).equals(name))
                .toArray();
        if (found.length > 1) {
            throw fault("two columns are named '" + rows.header().get(found[0]) + "'");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private boolean isFree(int column) {
        boolean allele = firstAllele >= 0 && (column == firstAllele || column == firstAllele + 1);
        return !allele && !columnOf.containsValue(column);
    }

    public InvalidInputException fault(String cause) {
        return new InvalidInputException(rows.source() + ": " + cause);
    }
}
