package org.cutset.pedigree.internal.panel;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.cutset.pedigree.Pedigree;
import org.cutset.spi.graph.IntList;

/**
 * A pedigree as nuclear families, numbered so that founders come first and each family's offspring stand together,
 * after their parents. A single unknown parent is a founder with a number of its own.
 */
final class NuclearFamilies implements Serializable {
    private static final long serialVersionUID = 1;

    final int size;
    final int founders;
    /** The number of each position in the pedigree. */
    final int[] numberOf;
    /** The positions, by rising number. */
    final int[] order;

    final int[] sires;
    final int[] dams;
    /** Where each family's offspring start, and the last one's end. */
    final int[] firstChild;
    /** The families that have a typed offspring or later descendant, in order. */
    final int[] informative;

    NuclearFamilies(Pedigree pedigree, int[] typed) {
        order = byFamily(pedigree);
        numberOf = new int[order.length];
        int known = (int) Arrays.stream(order)
                .filter(i -> pedigree.sireOf(i) < 0 && pedigree.damOf(i) < 0)
                .count();
        int unknown = (int) Arrays.stream(order)
                .filter(i -> (pedigree.sireOf(i) < 0) != (pedigree.damOf(i) < 0))
                .count();
        size = order.length + unknown;
        founders = known + unknown;
        IntStream.range(0, order.length).forEach(k -> numberOf[order[k]] = unknown + k);
        IntList[] families = {new IntList(), new IntList(), new IntList()};
        for (int k = known, nextUnknown = 0; k < order.length; k++) {
            int sire = pedigree.sireOf(order[k]);
            int dam = pedigree.damOf(order[k]);
            if (sire < 0
                    || dam < 0
                    || k == known
                    || sire != pedigree.sireOf(order[k - 1])
                    || dam != pedigree.damOf(order[k - 1])) {
                families[0].add(sire < 0 ? nextUnknown++ : numberOf[sire]);
                families[1].add(dam < 0 ? nextUnknown++ : numberOf[dam]);
                families[2].add(unknown + k);
            }
        }
        families[2].add(size);
        sires = families[0].toArray();
        dams = families[1].toArray();
        firstChild = families[2].toArray();
        informative = findInformative(typed);
    }

    int families() {
        return sires.length;
    }

    /** By generation, and within that by dam and sire, so that a sweep runs through memory in order. */
    private static int[] byFamily(Pedigree pedigree) {
        int[] depth = new int[pedigree.size() + 1];
        for (int i : pedigree.parentsFirst()) {
            depth[i + 1] = 1 + Math.max(depth[pedigree.sireOf(i) + 1], depth[pedigree.damOf(i) + 1]);
        }
        return IntStream.range(0, pedigree.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> depth[i + 1])
                        .thenComparingInt(pedigree::damOf)
                        .thenComparingInt(pedigree::sireOf))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private int[] findInformative(int[] typed) {
        boolean[] matters = new boolean[size];
        Arrays.stream(typed).forEach(position -> matters[numberOf[position]] = true);
        BitSet found = new BitSet();
        for (int f = families() - 1; f >= 0; f--) {
            for (int child = firstChild[f]; child < firstChild[f + 1]; child++) {
                if (matters[child]) {
                    found.set(f);
                    matters[sires[f]] = true;
                    matters[dams[f]] = true;
                }
            }
        }
        return found.stream().toArray();
    }
}
