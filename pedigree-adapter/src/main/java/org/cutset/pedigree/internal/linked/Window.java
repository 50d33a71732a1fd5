package org.cutset.pedigree.internal.linked;

import java.io.Serializable;

/**
 * Markers of a chromosome that are solved together, by their numbers along it. The ends only lend their data to the
 * middle, whose answers are kept.
 */
record Window(int from, int firstKept, int endKept, int to) implements Serializable {
    int size() {
        return to - from;
    }
}
