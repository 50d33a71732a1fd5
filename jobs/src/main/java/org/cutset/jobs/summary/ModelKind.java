package org.cutset.jobs.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cutset.pedigree.spi.format.PedigreeFiles;
import org.cutset.pedigree.spi.format.SpecFile;
import org.cutset.pedigree.spi.markers.MarkerFiles;
import org.cutset.spi.format.NetworkSources;
import org.cutset.spi.text.Json;
import org.cutset.spi.text.Source;

/** What a model's file holds. */
public enum ModelKind {
    NETWORK,
    /** A network of which some tables are still to be fitted. */
    NETWORK_TO_FIT,
    /** A table, which needs a disease allele or a panel. */
    HERDBOOK,
    /** A spec with one locus. */
    PEDIGREE,
    MIXED_MODEL,
    FINITE_LOCUS_MODEL,
    LINKED_MARKERS,
    UNLINKED_MARKERS;

    /** The kind's name in a result. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Merlin's .ped is a herdbook too, and is taken for one if it is given a disease or has no map. */
    static ModelKind of(SpecFile file, boolean hasDisease) {
        Source source = file.source();
        if (!NetworkSources.mayHoldNetwork(source)) {
            return !hasDisease && MarkerFiles.holdsMarkers(file) && MarkerFiles.hasMap(file)
                    ? LINKED_MARKERS
                    : HERDBOOK;
        }
        if (!NetworkSources.isJson(source)) {
            return NETWORK;
        }
        if (file.hasAny("markers")) {
            return hasPositions(file.root().get("markers")) ? LINKED_MARKERS : UNLINKED_MARKERS;
        }
        if (file.hasAny("trait")) {
            return file.hasAny("loci") ? FINITE_LOCUS_MODEL : MIXED_MODEL;
        }
        if (PedigreeFiles.isSpec(source.json())) {
            return PEDIGREE;
        }
        List<String> withoutTable = new ArrayList<>();
        NetworkSources.readForFitting(source, withoutTable::add);
        return withoutTable.isEmpty() ? NETWORK : NETWORK_TO_FIT;
    }

    private static boolean hasPositions(Json markers) {
        return markers.isArray()
                && markers.items().stream()
                        .anyMatch(marker ->
                                marker.isObject() && marker.find("position").isPresent());
    }
}
