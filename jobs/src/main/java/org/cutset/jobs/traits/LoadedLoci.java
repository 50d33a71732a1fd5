package org.cutset.jobs.traits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.cutset.jobs.Context;
import org.cutset.jobs.herdbook.Filter;
import org.cutset.jobs.herdbook.Herdbook;
import org.cutset.jobs.options.ChainOptions;
import org.cutset.jobs.options.FilterOptions;
import org.cutset.jobs.options.QueryOptions;
import org.cutset.jobs.options.TableOptions;
import org.cutset.jobs.parameters.Fitting;
import org.cutset.parameters.ParameterFit;
import org.cutset.pedigree.Mating;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.solve.Method;
import org.cutset.trait.FiniteLocusModel;
import org.cutset.trait.spi.format.LociReading;
import org.cutset.trait.spi.format.TraitSpec;

/**
 * A finite locus model that has been read.
 *
 * @param shown the individuals and future offspring to report
 * @param fit the estimates of its unknowns, if it had any
 */
public record LoadedLoci(FiniteLocusModel model, List<String> shown, Optional<ParameterFit> fit) {
    /** Reads and closes the spec, and fits any unknowns. */
    public static LoadedLoci read(
            SpecFile spec,
            TableOptions tables,
            QueryOptions query,
            FilterOptions filter,
            ChainOptions chains,
            Method method,
            Context context) {
        LociReading reading = reading(spec, context);
        PedigreeSpec relatives = reading.pedigree().repaired();
        List<String> everyone = Stream.concat(
                        relatives.pedigree().ids().stream(),
                        relatives.matings().stream().map(Mating::name))
                .toList();
        List<String> shown = new Filter(new Herdbook(reading.pedigree(), context), filter)
                .narrow(query.queried(everyone, tables, context));
        Optional<ParameterFit> fit = Optional.of(reading)
                .filter(LociReading::hasUnknowns)
                .map(open -> new Fitting(chains, context).first(open.fitter(), method));
        return new LoadedLoci(reading.at(fit.map(ParameterFit::values).orElse(Map.of())), shown, fit);
    }

    /** Reads and closes the spec. */
    public static LociReading reading(SpecFile spec, Context context) {
        try (spec) {
            return new TraitSpec(spec, context::warn).finiteLocusModel();
        }
    }
}
