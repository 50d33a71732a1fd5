package org.cutset.pedigree.internal.format;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cutset.internal.graph.IntList;
import org.cutset.internal.table.Cells;
import org.cutset.internal.table.Rows;
import org.cutset.internal.text.Names;
import org.cutset.pedigree.Parent;
import org.cutset.pedigree.Pedigree;
import org.cutset.pedigree.PedigreeBuilder;
import org.cutset.pedigree.Problem;
import org.cutset.pedigree.Sex;
import org.cutset.pedigree.internal.columns.Codes;
import org.cutset.pedigree.internal.columns.Columns;
import org.cutset.pedigree.internal.columns.Role;
import org.cutset.pedigree.internal.columns.Sexes;

/** Turns the rows of a pedigree table into a pedigree. */
final class PedigreeTable {
    /** AlphaPeel's name for a group of unknown parents. */
    private static final String METAFOUNDER = "MF_";

    private static final Pattern ROUNDED = Pattern.compile("[0-9][.,][0-9]+E\\+[0-9]{2}");

    private static final Pattern FORMULA_ERROR = Pattern.compile("#[A-Z/0]+[!?]");

    private static final Pattern WHOLE_FLOAT = Pattern.compile("[0-9]+\\.0");

    private final Columns table;
    private final Rows rows;
    private final Consumer<Problem> problems;
    private final boolean hasPlainIds;
    private final boolean qualified;

    PedigreeTable(Columns table, Consumer<Problem> problems) {
        this.table = table;
        this.rows = table.rows();
        this.problems = problems;
        hasPlainIds = IntStream.range(0, rows.size())
                .noneMatch(row -> table.cell(row, Role.ID).endsWith(".0"));
        qualified = table.has(Role.FAMILY) && anyIdInTwoFamilies();
        if (qualified) {
            table.source().guess("an ID occurs in two families, so everyone is named FAMILY:ID");
        }
    }

    Columns columns() {
        return table;
    }

    /** The name of the individual in a row of this table, or of another that may have a family column too. */
    String name(Columns of, int row) {
        return qualify(of, row, of.cell(row, Role.ID));
    }

    Pedigree pedigree(boolean sexLinked) {

        Map<String, Sex> sexes = Sexes.meanings(table);
        Set<String> reported = new HashSet<>();
        PedigreeBuilder builder = Pedigree.builder();
        for (int row = 0; row < rows.size(); row++) {
            String id = table.cell(row, Role.ID);
            String sire = parentCell(row, Role.SIRE);
            String dam = parentCell(row, Role.DAM);
            String sex = table.cell(row, Role.SEX);
            if (!isIndividual(row, id, sire, dam)) {
                continue;
            }
            if (!sexes.containsKey(sex) && reported.add(sex)) {
                report(row, "unknown-sex", sexLinked, "the sex '" + sex + "' is not recognized; write M or F");
            }
            builder.add(
                    qualify(table, row, id),
                    parent(row, sire),
                    parent(row, dam),
                    sexes.getOrDefault(sex, Sex.UNKNOWN),
                    rows.line(row));
        }
        return builder.buildRepaired(sexLinked, problems);
    }

    private boolean isIndividual(int row, String id, String sire, String dam) {
        if (Codes.isUnknownParent(id)) {
            report(
                    row,
                    "bad-id",
                    true,
                    id.isEmpty()
                            ? "the row has no ID"
                            : "'" + id + "' cannot be an ID, since it stands for an unknown parent");
            return false;
        }
        if (table.isDate(row, Role.ID) || table.isDate(row, Role.SIRE) || table.isDate(row, Role.DAM)) {
            report(
                    row,
                    "bad-id",
                    true,
                    "a spreadsheet has turned an ID into a date; format the column as text, and enter the IDs again");
            return false;
        }
        if (isDamaged(row, id) || isDamaged(row, sire) || isDamaged(row, dam)) {
            return false;
        }
        if (id.startsWith(METAFOUNDER)) {
            if (!Codes.isUnknownParent(sire) || !Codes.isUnknownParent(dam)) {
                report(row, "bad-id", true, "'" + id + "' names a group of founders, which cannot have parents");
            }
            table.source().guess("IDs that start with MF_ taken as groups of founders");
            return false;
        }
        return true;
    }

    private boolean isDamaged(int row, String id) {
        if (id.indexOf('\n') >= 0 || id.indexOf('\r') >= 0 || id.indexOf('\t') >= 0) {
            report(row, "bad-id", true, "an ID holds a line break or a tab; is a quotation mark not closed?");
            return true;
        }
        if (id.startsWith("#") && FORMULA_ERROR.matcher(id).matches()) {
            report(row, "bad-id", true, "a spreadsheet's formula gave " + id + " in place of an ID");
            return true;
        }
        if (id.indexOf('+') > 0 && ROUNDED.matcher(id).matches()) {
            report(row, "bad-id", true, "a spreadsheet has rounded the ID '" + id + "'; export that column as text");
            return true;
        }
        return false;
    }

    private Parent parent(int row, String cell) {
        if (cell.startsWith(METAFOUNDER)) {
            table.source().guess("IDs that start with MF_ taken as groups of founders");
            return new Parent.Unknown(cell);
        }
        if (!Codes.isUnknownParent(cell)) {
            return Parent.of(qualify(table, row, cell));
        }
        String group = table.cell(row, Role.GROUP);
        return Cells.isMissing(group) ? Parent.UNKNOWN : new Parent.Unknown(group);
    }

    private String qualify(Columns of, int row, String id) {
        return qualified && of.has(Role.FAMILY) ? of.cell(row, Role.FAMILY) + ":" + id : id;
    }

    /**
     * PLINK's parents belong to their child's family. Elsewhere a family may only label a litter, and a parent that has
     * a row and offspring in another family shows that it does.
     */
    private boolean anyIdInTwoFamilies() {
        if (table.values(Role.FAMILY).size() < 2) {
            return false;
        }
        Names ids = new Names(rows.size());
        IntList firstRows = new IntList();
        int listed = 0;
        boolean sharesUnlisted = false;
        for (Role role : List.of(Role.ID, Role.SIRE, Role.DAM)) {
            for (int row = 0; row < rows.size(); row++) {
                String id = role == Role.ID ? table.cell(row, role) : parentCell(row, role);
                int number = Codes.isUnknownParent(id) || id.startsWith(METAFOUNDER) ? -1 : ids.add(id);
                if (number == firstRows.size()) {
                    firstRows.add(row);
                } else if (number >= 0
                        && !table.cell(firstRows.get(number), Role.FAMILY).equals(table.cell(row, Role.FAMILY))) {
                    if (role == Role.ID || table.isLinkage()) {
                        return true;
                    }
                    if (number < listed) {
                        return false;
                    }
                    sharesUnlisted = true;
                }
            }
            listed = role == Role.ID ? ids.size() : listed;
        }
        return sharesUnlisted;
    }

    /** Pandas writes a column of whole numbers as 12.0 if any cell is empty. */
    private String parentCell(int row, Role role) {
        String cell = table.cell(row, role);
        if (hasPlainIds && cell.endsWith(".0") && WHOLE_FLOAT.matcher(cell).matches()) {
            table.source().guess("parents such as 12.0 taken as 12");
            return cell.substring(0, cell.length() - 2);
        }
        return cell;
    }

    private void report(int row, String kind, boolean fatal, String message) {
        problems.accept(new Problem(kind, fatal, message, List.of(table.cell(row, Role.ID)), List.of(rows.line(row))));
    }
}
