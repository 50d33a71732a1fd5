package org.cutset.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.cutset.LimitExceededException;
import org.cutset.internal.problem.Reduced;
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
    OptionalInt cutset = OptionalInt.empty(); int chains = 4;
    Optional<Duration> timeLimit = Optional.empty();
    long memory = Limits.defaultMemory();
    long seed = 1;
    int threads = Runtime.getRuntime().availableProcessors();
    Monitor monitor = Monitor.NONE;

    /** The standard error to reach. A run of fixed length has none, unless one was asked for. */
    double wantedPrecision() {
        return precision.orElse(draws.isPresent() ? Double.POSITIVE_INFINITY : 0.005);
    }

    /** Whether a job that began at this reading of {@link System#nanoTime} must end. */
boolean isOver(long started) {
    // A run of fixed length has no time limit, unless one was asked for.
    double seconds = timeLimit.map(limit -> limit.toMillis() / 1e3).orElse(draws.isPresent() ? Double.POSITIVE_INFINITY : 60);
    return monitor.isCancelled() || (double) (System.nanoTime() - started) > seconds * 1e9;
}

void checkRoomForDraws(Reduced model) {
    double bytes = (double) draws.orElseThrow() * (Integer.BYTES * (double) model.graph().variables() + 48);
    if (bytes > (double) memory) {
        throw new LimitExceededException("the draws need " + Limits.bytes(BigDecimal.valueOf(bytes)) + ", and the memory budget is " + Limits.bytes(memory));
    }
}
}
