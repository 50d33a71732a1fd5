package org.cutset.exact;

import org.cutset.ImpossibleDataException;

/** What came of one case in a batch. */
public sealed interface Outcome permits Posterior, Outcome.Impossible {
    /** The case has probability 0, for the reason given. */
    record Impossible(ImpossibleDataException reason) implements Outcome {}
}
