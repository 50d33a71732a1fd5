package org.cutset.internal.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cutset.internal.text.Json;
import org.cutset.internal.text.Source;
import org.cutset.network.Evidence;
import org.cutset.network.Network;

/** The formats of network, and how each is recognized. */
public enum NetworkFormat {
    JSON("json"),
    BIF("bif");

    private final String suffixes;

    NetworkFormat(String suffixes) {
        this.suffixes = suffixes;
    }

    public static Optional<NetworkFormat> ofSuffix(String suffix) {
        return Arrays.stream(values())
                .filter(format -> List.of(format.suffixes.split(" ", -1)).contains(suffix))
                .findFirst();
    }

    /** The format by the file's suffix, or else by how it starts. */
    public static Optional<NetworkFormat> of(Source source) {
        return ofSuffix(source.file().suffix()).or(() -> source.isJson() ? Optional.of(JSON) : Optional.empty());
    }

    public Network read(Source source) {
        return switch (this) {
            case JSON -> JsonNetwork.network(source.json());
            case BIF -> BifReader.read(source);
        };
    }

    /** The findings that the file holds beside its network. */
    public Evidence evidence(Source source, Network network) {
        Optional<Json> findings = this == JSON ? source.json().find("evidence") : Optional.empty();
        return findings.map(json -> JsonNetwork.evidence(json, network)).orElse(Evidence.none());
    }
}
