package org.cutset.solve;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.cutset.internal.text.Limits;
import org.cutset.network.Evidence;

/** A solver's choices, as {@link Solver} documents them. */
final class Settings {
    Evidence evidence = Evidence.none();
    List<String> query = List.of();
    Method method = Method.AUTO;
    OptionalDouble precision = OptionalDouble.empty();
    OptionalLong draws = OptionalLong.empty();
    OptionalLong burnIn = OptionalLong.empty();
    int chains = 4;
    Optional<Duration> timeLimit = Optional.empty();
    long memory = Limits.defaultMemory();
    long seed = 1;
    int threads = Runtime.getRuntime().availableProcessors();
    Monitor monitor = Monitor.NONE;

    /** The standard error to reach. A run of fixed length has none, unless one was asked for. */
    double wantedPrecision() {
        return precision.orElse(draws.isPresent() ? Double.POSITIVE_INFINITY : 0.005);
    }

    /** The time for sampling. A run of fixed length has no limit, unless one was asked for. */
    double secondsAllowed() {
        return timeLimit.map(limit -> limit.toMillis() / 1e3).orElse(draws.isPresent() ? Double.POSITIVE_INFINITY : 60);
    }
}
