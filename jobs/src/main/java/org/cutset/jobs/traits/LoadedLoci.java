package org.cutset.jobs.traits;

import java.util.List;
import java.util.stream.Stream;
import org.cutset.jobs.Context;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.trait.FiniteLocusModel;
import org.cutset.trait.spi.format.TraitSpec;

/**
 * A finite locus model that has been read.
 *
 * @param shown the individuals and future offspring to report
 */
public record LoadedLoci(FiniteLocusModel model, List<String> shown) {
    /** Reads and closes the spec. */
    public static LoadedLoci read(SpecFile spec, QueryOptions query, Context context) {
        try (spec) {
            FiniteLocusModel model = new TraitSpec(spec, context::warn).finiteLocusModel();
            return new LoadedLoci(
                    model,
                    query.queried(
                            Stream.concat(
                                            model.pedigree().ids().stream(),
                                            model.matings().stream().map(Mating::name))
                                    .toList(),
                            context));
        }
    }
}
