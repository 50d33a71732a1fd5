package org.cutset.internal.compile;

import java.util.Arrays;
import org.cutset.spi.graph.IntList;

/**
 * Step 3 of compiling. Each step of a triangulation makes a clique, and those that are maximal are kept. A clique is
 * not maximal just when it is the whole cutset of an earlier step, so this takes time linear in the cutsets.
 */
public final class CliqueSelection {
    final Triangulation triangulation;
    /** For each variable, the step that eliminates it, or the number of steps. */
    final int[] stepOf;
    /** For each step, the step of the first of its cutset to go; -1 if none of it goes. */
    final int[] nextStep;
    /** For each step, the maximal clique that holds its own. */
    final int[] cliqueOf;
    /** For each maximal clique, the step that makes it. */
    private final int[] madeAt;

    CliqueSelection(Triangulation triangulation, int variables) {
        this.triangulation = triangulation;
        int[][] cutsets = triangulation.cutsets();
        stepOf = triangulation.stepOf(variables);
        nextStep = new int[cutsets.length];
        cliqueOf = new int[cutsets.length];
        Arrays.fill(cliqueOf, -1);
        IntList maximal = new IntList();
        for (int step = 0; step < cutsets.length; step++) {
            if (cliqueOf[step] < 0) {
                cliqueOf[step] = maximal.size();
                maximal.add(step);
            }
            int next = firstToGo(cutsets[step]);
            nextStep[step] = next;
            if (next >= 0 && cutsets[step].length == cutsets[next].length + 1) {
                cliqueOf[next] = cliqueOf[step];
            }
        }
        madeAt = maximal.toArray();
    }

    public int count() {
        return madeAt.length;
    }

    /** The variables of a clique, in no order. */
    public int[] members(int clique) {
        return triangulation.clique(madeAt[clique]);
    }

    boolean isMaximal(int step) {
        return madeAt[cliqueOf[step]] == step;
    }

    private int firstToGo(int[] cutset) {
        int first = triangulation.size();
        for (int v : cutset) {
            first = Math.min(first, stepOf[v]);
        }
        return first == triangulation.size() ? -1 : first;
    }
}
