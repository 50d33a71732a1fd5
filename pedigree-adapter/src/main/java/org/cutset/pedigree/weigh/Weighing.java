package org.cutset.pedigree.weigh;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.sampling.Diagnostics;
import org.cutset.solve.Method;
import org.cutset.spi.text.Spelling;

/**
 * Hypotheses, each weighed against the last.
 *
 * @param method what really ran: a sampler, if any likelihood needed one
 * @param diagnostics the worst figures and the first doubts of the runs that sampled; empty if all is exact
 */
public record Weighing(
        List<Hypothesis> hypotheses,
        Method method,
        Optional<Diagnostics> diagnostics,
        Duration compileTime,
        Duration solveTime) {
    /** Copies the list. */
    public Weighing {
        hypotheses = List.copyOf(hypotheses);
    }

    /** Whether there is no error but rounding. */
    public boolean exact() {
        return diagnostics.isEmpty();
    }

    /**
     * The hypothesis of this name.
     *
     * @throws InvalidInputException if there is none, naming the nearest
     */
    public Hypothesis hypothesis(String name) {
        List<String> names = hypotheses.stream().map(Hypothesis::name).toList();
        if (!names.contains(name)) {
            throw new InvalidInputException("there is no hypothesis '" + name + "'" + Spelling.suggest(name, names));
        }
        return hypotheses.get(names.indexOf(name));
    }
}
