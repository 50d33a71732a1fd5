package org.cutset.pedigree.panel;

/**
 * A change, in what an individual inherited from a parent, from one of that parent's copies of a chromosome to the
 * other.
 *
 * @param from the last marker at which the one copy has a probability over 0.95
 * @param to the first marker at which the other has
 */
public record Crossover(String id, String parent, String chromosome, String from, String to) {}
