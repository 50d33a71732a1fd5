package org.cutset.solve;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalInt;
import org.cutset.LimitExceededException;
import org.cutset.internal.problem.ReducedNetwork;
import org.cutset.network.Evidence;
import org.cutset.sampling.Effort;
import org.cutset.spi.text.Limits;

/** A solver's choices, as {@link Solver} documents them. */
final class Settings {
    final Effort effort;
    Evidence evidence = Evidence.none();
    List<String> query = List.of();
    Method method = Method.AUTO;
    OptionalInt cutset = OptionalInt.empty();

    Settings(Effort effort) {
        this.effort = effort;
    }

    void checkRoomForDraws(ReducedNetwork model) {
        double bytes = (double) effort.draws().orElseThrow()
                * (Integer.BYTES * (double) model.graph().variables() + 48);
        if (bytes > (double) effort.memory()) {
            throw new LimitExceededException("the draws need " + Limits.bytes(BigDecimal.valueOf(bytes))
                    + ", and the memory budget is " + Limits.bytes(effort.memory()));
        }
    }
}
