package org.cutset.jobs.report;

import java.io.IOException;
import java.io.OutputStream;
import org.cutset.spi.output.SafeFile;
import org.cutset.spi.table.CsvOut;
import org.cutset.spi.text.Json;

/** The formats of a result. */
public enum Format {
    TABLE,
    JSON,
    CSV;

    /** Writes a report, and leaves the stream flushed and open. */
    public void write(Report report, OutputStream stream) throws IOException {
        SafeFile.inUtf8(out -> {
                    switch (this) {
                        case TABLE -> report.writeText(out);
                        case CSV -> report.writeCsv(new CsvOut(out));
                        case JSON -> Json.write(out, false, report::writeJson);
                    }
                })
                .writeTo(stream);
    }
}
