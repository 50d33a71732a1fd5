package org.cutset.pedigree.linkage;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cutset.sampling.Diagnostics;

/**
 * An answer about linked markers, and how good it is.
 *
 * @param <T> a row of the answer
 * @param method {@link IbdMethod#EXACT} if every family was, and else the sampler
 * @param logLikelihood ln P(genotypes) of the families that are reported, if all were solved exactly
 * @param diagnostics the worst over all sampled families and chromosomes, with the largest error of a summed score
 * @param dropped the genotypes that were left out
 */
public record Linkage<T>(
        Rows<T> rows,
        IbdMethod method,
        int exactFamilies,
        int sampledFamilies,
        OptionalDouble logLikelihood,
        Optional<Diagnostics> diagnostics,
        List<Conflict> dropped,
        Duration compileTime,
        Duration solveTime) {
    /** Copies the list. */
    public Linkage {
        dropped = List.copyOf(dropped);
    }

    /**
     * Rows that may be too many to hold. Each pass gives the same ones.
     *
     * @param <T> a row
     */
    public interface Rows<T> {
        /** Gives each row in turn. */
        void forEach(Consumer<? super T> reader);

        /** All the rows. */
        default List<T> toList() {
            List<T> all = new ArrayList<>();
            forEach(all::add);
            return all;
        }
    }
}
