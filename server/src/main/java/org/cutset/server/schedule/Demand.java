package org.cutset.server.schedule;

/**
 * What a job may use.
 *
 * @param places how many of the places for long jobs it takes, once it is long
 * @param isLong whether it is known to be long before it starts
 * @param room the memory of its places, for its files and its tables together
 * @param memory the most of that for tables
 */
public record Demand(int places, boolean isLong, long room, long memory, int threads) {}
