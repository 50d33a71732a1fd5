package org.cutset.jobs.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import org.cutset.spi.table.CsvOut;

/** A result that can be written in each format. */
public interface Report extends AutoCloseable {
    /** Writes the fields of the whole result, inside an object that is open. */
    void writeJson(JsonGenerator json) throws IOException;

    /** Writes the main table. */
    void writeCsv(CsvOut csv) throws IOException;

    /** Writes a short form for people. */
    void writeText(Writer out) throws IOException;

    /** Writes the fields that the HTML page reads, which are usually those of the whole result. */
    default void writePage(JsonGenerator json) throws IOException {
        writeJson(json);
    }

    /** Writes a file of a format that only its own command offers. */
    default void writeOwnFormat(Path file) {
        throw new IllegalStateException("no format for " + file);
    }

    /** Removes any working files. */
    @Override
    default void close() {}
}
