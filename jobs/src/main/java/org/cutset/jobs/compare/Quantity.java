package org.cutset.jobs.compare;

/**
 * One number that methods are compared on.
 *
 * @param variable a variable, an individual, or a pair at a position
 */
record Quantity(String variable, String state, double value) {}
