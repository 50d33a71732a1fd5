package org.cutset.pedigree.spi.cluster;

import java.util.function.Consumer;
import org.cutset.pedigree.panel.Cluster;

/** Connects the command line to a cluster. A module offers one as a service. */
public interface ClusterProvider {
    /** The cluster at an address. The listener hears of whatever keeps a job waiting. */
    Cluster at(String master, Consumer<String> warnings);
}
