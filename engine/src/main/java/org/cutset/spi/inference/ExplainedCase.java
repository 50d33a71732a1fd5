package org.cutset.spi.inference;

import java.util.List;
import org.cutset.ImpossibleDataException;
import org.cutset.exact.Explanation;

/** What came of explaining one case among many. */
public sealed interface ExplainedCase {
    /**
     * Its most probable configurations, best first.
     *
     * @param slices the number of slices in which its tree was run
     */
    record Best(List<Explanation> configurations, long slices) implements ExplainedCase {}

    /** The case has probability 0, for the reason given. */
    record Impossible(ImpossibleDataException reason) implements ExplainedCase {}
}
