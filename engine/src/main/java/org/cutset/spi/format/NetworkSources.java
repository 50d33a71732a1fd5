package org.cutset.spi.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.cutset.InvalidInputException;
import org.cutset.internal.format.ForeignFormat;
import org.cutset.internal.format.JsonNetwork;
import org.cutset.internal.format.JsonWriter;
import org.cutset.internal.format.NetworkFiles;
import org.cutset.internal.format.NetworkFormat;
import org.cutset.network.Evidence;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.spi.text.Json;
import org.cutset.spi.text.Source;

/** Networks in files that are open already, or are about to be written. */
public final class NetworkSources {
    private NetworkSources() {}

    /**
     * Whether a file is JSON or in a format of networks, by its suffix or else by how it starts.
     *
     * @throws InvalidInputException if it is a network that cannot be read, lest it be taken for something else
     */
    public static boolean mayHoldNetwork(Source source) {
        ForeignFormat.refuse(source.file());
        return NetworkFormat.of(source).isPresent();
    }

    /** Refuses a network in a format that cannot be read, before anything takes it for text. */
    public static void refuseUnreadable(Source source) {
        ForeignFormat.refuse(source.file());
    }

    public static boolean isJson(Source source) {
        return NetworkFormat.of(source).equals(Optional.of(NetworkFormat.JSON));
    }

    /** The network in a file, with the findings that the file holds. */
    public static Model read(Source source) {
        ForeignFormat.refuse(source.file());
        NetworkFormat format = NetworkFormat.of(source)
                .orElseThrow(
                        () -> new InvalidInputException(source.name() + ": this is not a known format of network"));
        return format.read(source);
    }

    /** The same, in which a JSON variable without a table gets a uniform one. A listener hears its name. */
    public static Model readForFitting(Source source, Consumer<String> withoutTable) {
        return isJson(source)
                ? JsonNetwork.model(
                        source.json(),
                        variable -> withoutTable.accept(variable.get("name").text()))
                : read(source);
    }

    /** The findings of a JSON object. */
    public static Evidence evidence(Json findings, Network network) {
        return JsonNetwork.evidence(findings, network);
    }

    /** Writes a network as a field of a result, which can then be read as that network. */
    public static void writeInResult(Network network, JsonGenerator json) throws IOException {
        json.writeObjectFieldStart("network");
        JsonWriter.network(network, json);
        json.writeEndObject();
    }

    /**
     * Where the findings go when a network is written to this file; empty if it holds them itself. A name of no format
     * is refused.
     */
    public static Optional<Path> findingsBeside(Path file) {
        return NetworkFiles.formatOf(file) == NetworkFormat.JSON
                ? Optional.empty()
                : Optional.of(NetworkFiles.evidenceFile(file));
    }
}
