package org.cutset.exact;

import java.math.BigDecimal;

/**
 * The size of a junction tree.
 *
 * @param largestCutset the most variables in a message
 * @param tableEntries the entries of all maximal cliques, to which the time of a propagation is proportional
 * @param bytes the memory of one workspace
 * @param lowerBound true if the graph was too tangled to measure to the end
 */
public record Structure(
        int variables, int cliques, int largestCutset, BigDecimal tableEntries, BigDecimal bytes, boolean lowerBound) {}
