package org.cutset.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.cutset.internal.table.CsvOut;

/** The formats of a result. */
public enum Format {
    TABLE,
    JSON,
    CSV;

    /** Writes a report, and leaves the stream flushed and open. */
    public void write(Report report, OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), 1 << 16);
        switch (this) {
            case TABLE -> report.writeText(out);
            case CSV -> report.writeCsv(new CsvOut(out));
            case JSON -> writeJson(report, out);
        }
        out.flush();
    }

    private static void writeJson(Report report, Writer out) throws IOException {
        JsonGenerator json = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build()
                .createGenerator(out);
        json.writeStartObject();
        report.writeJson(json);
        json.writeEndObject();
        json.flush();
        out.write('\n');
    }
}
