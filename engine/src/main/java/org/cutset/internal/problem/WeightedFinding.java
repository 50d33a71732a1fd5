package org.cutset.internal.problem;

import org.cutset.network.Finding;

/** A finding, the position of its variable, and its likelihood for each state. */
public record WeightedFinding(Finding finding, int variable, double[] weights) {}
