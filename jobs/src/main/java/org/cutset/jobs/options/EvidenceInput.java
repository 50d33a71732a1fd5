package org.cutset.jobs.options;

import java.nio.file.Path;
import org.cutset.format.Networks;
import org.cutset.format.ReadOptions;
import org.cutset.network.Evidence;
import org.cutset.network.Network;
import org.cutset.spi.format.NetworkSources;
import org.cutset.spi.text.Json;

/** Where a request's findings are. */
public sealed interface EvidenceInput {
    Evidence read(Network network, ReadOptions options);

    /** A JSON object or a UAI evidence file. */
    record InFile(Path file) implements EvidenceInput {
        @Override
        public Evidence read(Network network, ReadOptions options) {
            return Networks.readEvidence(file, network, options);
        }
    }

    /** An object in the request itself. */
    record Inline(Json findings) implements EvidenceInput {
        @Override
        public Evidence read(Network network, ReadOptions options) {
            return NetworkSources.evidence(findings, network);
        }
    }
}
