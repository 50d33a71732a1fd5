package org.cutset.format;

import java.nio.file.Path;
import java.util.List;
import org.cutset.InvalidInputException;
import org.cutset.internal.format.CaseTable;
import org.cutset.internal.format.JsonNetwork;
import org.cutset.internal.format.NetworkFormat;
import org.cutset.internal.text.Source;
import org.cutset.network.Evidence;
import org.cutset.network.Model;
import org.cutset.network.Network;

/**
 * Reads networks and findings from files, gzipped or not. The path {@code -} is standard input. A fault is an
 * {@link InvalidInputException} that names the file, the line and the cause.
 */
public final class Networks {
    private Networks() {}

    /** The network in a file, without any findings that the file holds. */
    public static Network read(Path file) {
        return readModel(file, ReadOptions.defaults()).network();
    }

    /** The network in a file, with the findings that the file holds. */
    public static Model readModel(Path file, ReadOptions options) {
        try (Source source = open(file, options)) {
            NetworkFormat format = NetworkFormat.of(source)
                    .orElseThrow(
                            () -> new InvalidInputException(source.name() + ": this is not a known format of network"));
            Network network = format.read(source);
            return new Model(network, format.evidence(source, network));
        }
    }

    /** Findings from a JSON object. */
    public static Evidence readEvidence(Path file, Network network, ReadOptions options) {
        try (Source source = open(file, options)) {
            return JsonNetwork.evidence(source.json(), network);
        }
    }

    /** Cases from a table with a column for each variable and a row for each case. An empty cell is not observed. */
    public static List<Evidence> readCases(Path file, Network network, ReadOptions options) {
        try (Source source = open(file, options)) {
            return CaseTable.read(source, network, options.sheet());
        }
    }

    private static Source open(Path file, ReadOptions options) {
        return Source.open(file, options.openListener(), options.notes());
    }
}
