package org.cutset.jobs.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.UnaryOperator;
import org.cutset.spi.output.SafeFile;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;

/** The formats of a result. */
public enum Format {
    TABLE,
    JSON,
    CSV;

    /**
     * Writes a report, and leaves the stream flushed and open.
     *
     * @param options how the user writes the option of each name, for a table that is cut short
     */
    public void write(Report report, OutputStream stream, UnaryOperator<String> options) throws IOException {
        SafeFile.inUtf8(out -> {
                    switch (this) {
                        case TABLE -> report.writeText(new TextOut(out, options));
                        case CSV -> report.writeCsv(new CsvOut(out));
                        case JSON -> Json.write(out, false, report::writeJson);
                    }
                })
                .writeTo(stream);
    }
}
