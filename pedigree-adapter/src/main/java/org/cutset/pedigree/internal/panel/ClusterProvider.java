package org.cutset.pedigree.internal.panel;

import org.cutset.pedigree.panel.Cluster;

/** Connects the command line to a cluster. A module offers one as a service. */
public interface ClusterProvider {
    Cluster at(String master);
}
