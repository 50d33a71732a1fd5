package org.cutset.jobs.options;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parents whose every mating is wanted. Each entry is as one of {@link QueryOptions}. */
public record MatingOptions(
        @Nullable List<String> sires, @Nullable List<String> dams) {
    public boolean hasSires() {
        return sires != null && !sires.isEmpty();
    }

    public boolean hasDams() {
        return dams != null && !dams.isEmpty();
    }

    public boolean areGiven() {
        return hasSires() || hasDams();
    }
}
