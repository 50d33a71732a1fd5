package org.cutset.jobs.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.cutset.network.Network;
import org.cutset.spi.table.CsvOut;

/** A result that can be written in each format. */
public interface Report extends AutoCloseable {
    /** Writes the fields of the whole result, inside an object that is open. */
    void writeJson(JsonGenerator json) throws IOException;

    /** Writes the main table. */
    void writeCsv(CsvOut csv) throws IOException;

    /** Writes a short form for people. */
    void writeText(TextOut out) throws IOException;

    /** Writes the fields that the HTML page reads, which are usually those of the whole result. */
    default void writePage(JsonGenerator json) throws IOException {
        writeJson(json);
    }

    /** Writes the pedigree or the network that the page draws, if there is one. */
    default void writeModel(JsonGenerator json) throws IOException {}

    /** Writes a format that only its own command offers. One that has a compression of its own uses it if asked. */
    default void writeOwnFormat(OutputStream out, boolean compressed) throws IOException {
        throw new IllegalStateException("this report has no format of its own");
    }

    /** The network that is the result, if there is one, which may be written in any format of networks. */
    default Optional<Network> network() {
        return Optional.empty();
    }

    /** Removes any working files. */
    @Override
    default void close() {}
}
