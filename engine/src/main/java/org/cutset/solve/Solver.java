package org.cutset.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.cutset.ImpossibleDataException;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.network.Evidence;
import org.cutset.network.Network;

/**
 * Finds a network's marginals by any {@link Method}, and says how good they are. A solver is a mutable list of choices;
 * its solutions are immutable. One seed gives one result on any number of threads, unless time ends the run.
 *
 * <pre>{@code
 * Solution solution = Solver.of(network).given(evidence).precision(0.002).solve();
 * }</pre>
 */
public final class Solver {
    private static final int MOST_CHAINS = 256; private static final int MOST_CUTSET = 60;

    private final Network network;
    private final Settings settings = new Settings();

    private Solver(Network network) {
        this.network = network;
    }

    /** A solver with the default choices. */
    public static Solver of(Network network) {
        return new Solver(network);
    }

    /** The data. */
    public Solver given(Evidence evidence) {
        settings.evidence = evidence;
        return this;
    }

    /** Reports these variables alone, and drops those that cannot matter to them; all if the list is empty. */
    public Solver query(List<String> variables) {
        settings.query = List.copyOf(variables);
        return this;
    }

    /** The method; by default {@link Method#AUTO}. */
    public Solver method(Method method) {
        settings.method = method;
        return this;
    }

    /**
 * The approximate methods peel exactly up to cutsets of this many variables, and no block is wider, unless one of the
 * network's own tables is. By default 7, or less where variables have many states or memory is short.
 */
public Solver cutset(int variables) {
    require(variables >= 0 && variables <= MOST_CUTSET, "the cutset must be from 0 to " + MOST_CUTSET + " variables, not " + variables);
    settings.cutset = OptionalInt.of(variables);
    return this;
}

/** Samples until every standard error of a probability is under this; by default 0.005. */
    public Solver precision(double standardError) {
        require(standardError > 0 && standardError < 1, "the precision must be between 0 and 1, not " + standardError);
        settings.precision = OptionalDouble.of(standardError);
        return this;
    }

    /** Keeps exactly this many draws, in all chains together, instead of sampling to a precision. */
    public Solver draws(long count) {
        require(count > 0, "the number of draws must be at least 1, not " + count);
        settings.draws = OptionalLong.of(count);
        return this;
    }

    /** Discards this many moves at the start of each chain; by default a share of the run. */
    public Solver burnIn(long moves) {
        require(moves >= 0, "the burn-in cannot be " + moves);
        settings.burnIn = OptionalLong.of(moves);
        return this;
    }

    /** The number of chains; by default 4. */
    public Solver chains(int count) {
        require(
                count > 0 && count <= MOST_CHAINS,
                "the number of chains must be from 1 to " + MOST_CHAINS + ", not " + count);
        settings.chains = count;
        return this;
    }

    /** Ends sampling this long after the solver starts; by default 60 s, or never for a fixed number of draws. */
    public Solver timeLimit(Duration limit) {
        require(!limit.isNegative() && !limit.isZero(), "the time limit must be positive");
        settings.timeLimit = Optional.of(limit);
        return this;
    }

    /** The most bytes for tables; by default, what the heap can hold. */
    public Solver memory(long bytes) {
        require(bytes > 0, "the memory budget must be positive");
        settings.memory = bytes;
        return this;
    }

    /** The seed of all chains; by default 1. */
    public Solver seed(long seed) {
        settings.seed = seed;
        return this;
    }

    /** The most threads to use; by default one for each core. */
    public Solver threads(int count) {
        require(count > 0, "the number of threads must be at least 1, not " + count);
        settings.threads = count;
        return this;
    }

    /** Who watches the run. */
    public Solver monitor(Monitor monitor) {
        settings.monitor = monitor;
        return this;
    }

    /**
     * Finds the marginals.
     *
     * @throws ImpossibleDataException if the data are proved impossible
     * @throws LimitExceededException if the method does not fit the memory budget
     */
    public Solution solve() {
        return new Job(network, settings, false).run();
    }

    /**
     * As {@link #solve}, and keeps the joint draws, chain after chain. Where the exact method fits they are independent.
     *
     * @throws IllegalStateException if the number of {@link #draws} is not set
     */
    public Solution sample() {
        if (settings.draws.isEmpty()) {
            throw new IllegalStateException("set the number of draws first");
        }
        return new Job(network, settings, true).run();
    }

    /** The blocks that {@link Method#BLOCKS} would use. It takes as long as that method's preparation. */
public Blocking blocking() {
    return new Job(network, settings, false).peel().blocking();
}

private static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidInputException(otherwise);
        }
    }
}
