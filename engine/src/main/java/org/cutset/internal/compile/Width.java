package org.cutset.internal.compile;

/**
 * How large a cutset may grow.
 *
 * @param variables the most variables in a cutset
 * @param entries the most entries in its clique
 */
public record Width(int variables, double entries) {}
