package org.cutset.network;

/** A network with the data that came with it. */
public record Model(Network network, Evidence evidence) {}
