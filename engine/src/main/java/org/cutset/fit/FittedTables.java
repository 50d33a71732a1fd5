package org.cutset.fit;

import java.time.Duration;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.cutset.ImpossibleDataException;
import org.cutset.internal.em.Expectation;
import org.cutset.internal.em.FreeTables;
import org.cutset.internal.em.TableSearch;
import org.cutset.network.Network;

/** What a {@link TableFitter} found. Immutable. */
public final class FittedTables {
    private final Network network;
    private final TableSearch.Result result;
    private final Map<String, List<Double>> casesByRow;
    private final List<Integer> impossible;
    private final IntFunction<ImpossibleDataException> conflicts;
    private final int passes;
    private final Duration compileTime;

    FittedTables(
            FreeTables free,
            Expectation expectation,
            TableSearch.Result result,
            IntFunction<ImpossibleDataException> conflicts,
            Duration compileTime) {
        this.result = result;
        this.conflicts = conflicts;
        this.compileTime = compileTime;
        network = free.network(result.cells());
        casesByRow = Collections.unmodifiableMap(free.rowSumsByName(result.counts()));
        impossible = expectation.impossible();
        passes = expectation.passes();
    }

    /** The network with its fitted tables. */
    public Network network() {
        return network;
    }

    /** The log-likelihood of the possible cases in that network, without the prior. */
    public double logLikelihood() {
        return result.logLikelihood();
    }

    /** Whether the tables are at a peak, and a climb from other tables near them got no higher. */
    public boolean converged() {
        return result.converged();
    }

    /**
     * The variables whose tables the data cannot separate: other numbers in them were found to fit just as well, or
     * they have more free numbers round a hidden variable than any such cases could fix. A row without cases is no such
     * reason, and nor is swapping the names of a hidden variable's states.
     */
    public List<String> unidentified() {
        return names(result.unidentified());
    }

    /**
     * The variables that no case observes, and whose states may not mean what the given tables of their children say:
     * the fitted tables would be nearer to those with the states in another order, which zeros, gates or fixed tables
     * forbid.
     */
    public List<String> misnamed() {
        return names(result.misnamed());
    }

    private List<String> names(BitSet variables) {
        return variables.stream()
                .mapToObj(v -> network.variables().get(v).name())
                .toList();
    }

    /**
     * For each variable whose table was fitted, the expected number of cases on which each row rests. A case counts if
     * it says something of the variable or of a descendant.
     */
    public Map<String, List<Double>> casesByRow() {
        return casesByRow;
    }

    /** The positions, from 0, of the cases that were left out because the network's zeros rule them out. */
    public List<Integer> impossibleCases() {
        return impossible;
    }

    /** Works out which findings conflict in one of the {@link #impossibleCases}. */
    public ImpossibleDataException conflict(int position) {
        if (Collections.binarySearch(impossible, position) < 0) {
            throw new IllegalArgumentException("there is no impossible case at position " + position);
        }
        return conflicts.apply(position);
    }

    /** The number of starts: the network's own tables, and any random ones. */
    public int starts() {
        return result.starts();
    }

    /** How often all the cases were solved. */
    public int passes() {
        return passes;
    }

    /** The time to sort the cases, compile the tree and find the impossible ones. */
    public Duration compileTime() {
        return compileTime;
    }

    @Override
    public String toString() {
        return (converged() ? "converged" : "not converged") + ", log-likelihood " + logLikelihood();
    }
}
