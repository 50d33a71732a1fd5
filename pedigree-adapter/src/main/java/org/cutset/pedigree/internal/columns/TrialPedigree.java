package org.cutset.pedigree.internal.columns;

import java.util.Arrays;
import java.util.BitSet;
import org.cutset.pedigree.internal.columns.IdCandidate.Parents;
import org.cutset.spi.graph.IntList;
import org.cutset.spi.threads.Cancellation;

/** The pedigree that three columns would make, and how good it is. Making one takes time linear in the rows. */
final class TrialPedigree {
    /** Evidence halves when there is one fault for so many listed parents. */
    private static final double PARENTS_PER_FAULT = 5;

    private static final double ANY_FAULT = 1.5;
    private static final double ALL_ROWS_FAULTY = 6;
    private static final double ALL_IN_BOTH_ROLES = 10;
    /** What is left of the evidence if numbers match by chance, as a cycle among them shows. */
    private static final double CHANCE = 0.1;

    private final IdCandidate ids;
    private final Parents sires;
    private final Parents dams;
    /** The rows that have no ID, or that give their ID other parents than an earlier row did. */
    private final int faultyRows;

    private final boolean hasCycle;

    TrialPedigree(IdCandidate ids, Parents sires, Parents dams) {
        Cancellation.check();
        this.ids = ids;
        this.sires = sires;
        this.dams = dams;
        int faulty = 0;
        for (int row = 0; row < rows(); row++) {
            int first = ids.firstRows[row];
            faulty +=
                    first < 0 || sires.nodes()[first] != sires.nodes()[row] || dams.nodes()[first] != dams.nodes()[row]
                            ? 1
                            : 0;
        }
        faultyRows = faulty;
        // Nonsense has lost already, and the search is the slowest step.
        hasCycle = isNonsense() || findsCycle();
    }

    private int rows() {
        return ids.firstRows.length;
    }

    /** Takes away those who have no offspring left, which ends with no one unless someone is its own ancestor. */
    private boolean findsCycle() {
        int[] offspring = new int[rows()];
        IntList childless = new IntList();
        for (int row = 0; row < offspring.length; row++) {
            if (ids.firstRows[row] == row) {
                change(offspring, row, 1, childless);
            }
        }
        for (int row = 0; row < offspring.length; row++) {
            if (ids.firstRows[row] == row && offspring[row] == 0) {
                childless.add(row);
            }
        }
        // Taken in the order found, successive steps seldom depend on each other, so their reads overlap.
        for (int next = 0; next < childless.size(); next++) {
            change(offspring, childless.get(next), -1, childless);
        }
        return childless.size() < ids.distinct();
    }

    private void change(int[] offspring, int row, int step, IntList childless) {
        for (int side = 0; side < 2; side++) {
            int parent = (side == 0 ? sires : dams).nodes()[row];
            if (parent >= 0 && parent < offspring.length) {
                offspring[parent] += step;
                if (offspring[parent] == 0) {
                    childless.add(parent);
                }
            }
        }
    }

    /**
     * How much the values speak for this reading. Each column of parents adds the logarithm of how many have a row, so
     * that a few sires count beside many dams. Faults take away from that.
     *
     * @param isStated whether a header or a layout names the columns, so that their faults are likelier the file's than
     *     the reading's
     */
    double score(boolean isStated) {
        int faults = faultyRows + (hasCycle ? 1 : 0);
        double soundness = 1 / (1 + Math.pow(PARENTS_PER_FAULT * faults / (listedParents() + 1), 2));
        double evidence =
                (evidence(sires) + evidence(dams)) * soundness * (!isStated && hasCycle && ids.isDense() ? CHANCE : 1);
        return evidence - (faults > 0 ? ANY_FAULT : 0) - ALL_ROWS_FAULTY * faultyRows / Math.max(1, rows());
    }

    /**
     * What to take from the score if nothing but the values says that the columns are parents. Plants may be both sire
     * and dam.
     */
    double penaltyForBothRoles() {
        BitSet both = (BitSet) sires.listed().clone();
        both.and(dams.listed());
        return ALL_IN_BOTH_ROLES
                * both.cardinality()
                / Math.max(
                        1, Math.min(sires.listed().cardinality(), dams.listed().cardinality()));
    }

    private static double evidence(Parents parents) {
        return listedShare(parents) * (1 + Math.log1p(parents.listed().cardinality()));
    }

    private static double listedShare(Parents parents) {
        int listed = parents.listed().cardinality();
        return (double) listed / Math.max(1, listed + parents.unlisted());
    }

    /** How many different sires and dams have a row. */
    int listedParents() {
        return sires.listed().cardinality() + dams.listed().cardinality();
    }

    boolean isSound() {
        return faultyRows == 0 && !hasCycle;
    }

    /** Whether so many rows are faulty that these cannot be the columns of a pedigree. */
    boolean isNonsense() {
        return 5L * faultyRows > rows();
    }

    /** Whether there is no fault, and nearly every parent has a row. */
    boolean isComplete() {
        return isSound() && leastListedShare() >= 0.9;
    }

    /** The share of the sires who have a row, or that of the dams if it is less. */
    double leastListedShare() {
        return Math.min(listedShare(sires), listedShare(dams));
    }

    IdCandidate ids() {
        return ids;
    }

    /**
     * Whether the first row's parents have no rows, though nearly all other parents have. Each column may also hold a
     * code for no parent.
     */
    boolean firstRowAloneLacksParents() {
        return sires.nodes()[0] >= rows()
                && dams.nodes()[0] >= rows()
                && listedParents() > 0
                && sires.unlisted() + dams.unlisted() <= 2 + Math.min(2, listedParents() / 2) + listedParents() / 10;
    }

    /** Whether both link the same rows, whatever they call the animals, and whichever parent they call the sire. */
    boolean isSameAs(TrialPedigree other) {
        return Arrays.equals(ids.firstRows, other.ids.firstRows)
                && (hasParents(other.sires, other.dams) || hasParents(other.dams, other.sires));
    }

    private boolean hasParents(Parents otherSires, Parents otherDams) {
        return Arrays.equals(sires.nodes(), otherSires.nodes()) && Arrays.equals(dams.nodes(), otherDams.nodes());
    }
}
