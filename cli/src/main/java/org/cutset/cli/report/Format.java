package org.cutset.cli.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.cutset.internal.table.CsvOut;
import org.cutset.internal.text.Json;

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
            case JSON -> Json.write(out, false, report::writeJson);
        }
        out.flush();
    }
}
