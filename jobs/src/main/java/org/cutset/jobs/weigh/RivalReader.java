package org.cutset.jobs.weigh;

import java.nio.file.Path;
import java.util.Optional;
import org.cutset.InvalidInputException;
import org.cutset.jobs.Context;
import org.cutset.jobs.model.LoadedModel;
import org.cutset.jobs.model.ModelFile;
import org.cutset.jobs.model.ModelLoader;
import org.cutset.jobs.options.ModelOptions;
import org.cutset.pedigree.PedigreeSpec;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.pedigree.spi.format.SpecNumber;
import org.cutset.pedigree.spi.markers.UnlinkedMarkers;
import org.cutset.pedigree.weigh.Rival;
import org.cutset.spi.format.NetworkSources;
import org.cutset.spi.text.Faults;

/** Reads the files of one request in turn, since a pedigree table takes all else from the spec before it. */
final class RivalReader {
    private final ModelOptions options;
    private final Context context;

    /** The last file that was no table, if it was a spec. */
    private Optional<SpecFile> spec = Optional.empty();

    /** What that spec's own files held, if it has one locus. */
    private Optional<PedigreeSpec> original = Optional.empty();

    RivalReader(ModelOptions options, Context context) {
        this.options = options;
        this.context = context;
    }

    Rival read(String name, Path path) {
        SpecFile file = options.tables().open(path, context);
        if (NetworkSources.mayHoldNetwork(file.source())) {
            original = Optional.empty();
            Rival rival = read(name, file);
            spec = rival instanceof Rival.OfNetwork ? Optional.empty() : Optional.of(file);
            return rival;
        }
        return spec.map(base -> Faults.in(file.source().name(), () -> read(name, base.withPedigree(file.source()))))
                .orElseGet(() -> read(name, file));
    }

    private Rival read(String name, SpecFile file) {
        ModelOptions own = options.withModel(file.file());
        if (file.hasAny("markers")) {
            own.refuseFindings(context);
            return new Rival.OfMarkers(
                    name, UnlinkedMarkers.read(file, context::warn).specs(SpecNumber.noUnknowns()));
        }
        ModelFile model = ModelFile.read(file, own.disease(context), context);
        if (model instanceof ModelFile.OfPedigree pedigree) {
            return new Rival.OfLocus(name, load(withData(pedigree), own));
        }
        return new Rival.OfNetwork(
                name, new ModelLoader(model, own, context).load(false, false).model());
    }

    /** A table of parents alone keeps the observations that stood in the table which it replaces. */
    private ModelFile withData(ModelFile.OfPedigree file) {
        PedigreeSpec own = file.reading().spec();
        if (original.isEmpty() || file.disease().isPresent()) {
            original = Optional.of(own);
            return file;
        }
        if (!own.observations().isEmpty()) {
            return file;
        }
        PedigreeSpec first = original.get();
        first.observations().forEach(seen -> own.pedigree().indexOf(seen.id()));
        return new ModelFile.OfPedigree(
                file.reading().with(first.withPedigree(own.pedigree())), file.hasLocus(), file.disease());
    }

    private PedigreeSpec load(ModelFile file, ModelOptions own) {
        refuse(own.evidence() != null, "evidence");
        refuse(!own.interventions().isEmpty(), "do");
        refuse(own.pedigree().unknownParents() != null, "unknownParents");
        LoadedModel loaded = new ModelLoader(file, own, context).load(true, false);
        PedigreeSpec read = loaded.pedigree().orElseThrow().repaired();
        if (!read.matings().isEmpty() && !loaded.evidence().equals(read.evidence())) {
            throw new InvalidInputException(
                    context.option("observe") + " names a future offspring, and only individuals can be weighed");
        }
        return read;
    }

    private void refuse(boolean isGiven, String option) {
        if (isGiven) {
            throw new InvalidInputException(context.option(option) + " does not apply to weighing pedigrees");
        }
    }
}
