package org.cutset.pedigree.weigh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cutset.network.Model;
import org.cutset.pedigree.PedigreeSpec;

/** One explanation of the data, with those data. */
public sealed interface Rival {
    /** What results call it. */
    String name();

    /** A network with its findings. Plain factors are scaled so that they make a distribution. */
    record OfNetwork(String name, Model model) implements Rival {}

    /** A pedigree with one locus. Its likelihood is conditional on the observations of its probands. */
    record OfLocus(String name, PedigreeSpec spec) implements Rival {}

    /**
     * A pedigree with unlinked markers.
     *
     * @param markers a spec for each marker's name, in the order in which they are to be reported
     */
    record OfMarkers(String name, Map<String, PedigreeSpec> markers) implements Rival {
        /** Copies the map, in its order. */
        public OfMarkers {
            markers = Collections.unmodifiableMap(new LinkedHashMap<>(markers));
        }
    }
}
