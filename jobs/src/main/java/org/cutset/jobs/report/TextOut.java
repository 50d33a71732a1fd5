package org.cutset.jobs.report;

import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;

/**
 * Takes a report's short form for people, and knows how they would ask for all of it.
 *
 * @param options how the user writes the option of each name
 */
public record TextOut(Writer writer, UnaryOperator<String> options) {
    public void write(String text) throws IOException {
        writer.write(text);
    }

    /** Says how many rows are left out, if any are. */
    public void writeRest(int left) throws IOException {
        if (left > 0) {
            write("... and " + left + " more: see them with " + format("csv") + ", " + format("json") + " or "
                    + outputFile() + "\n");
        }
    }

    /** How to ask for the main table. */
    public String asCsv() {
        return format("csv") + " or " + outputFile();
    }

    private String format(String name) {
        return options.apply("format") + " " + name;
    }

    private String outputFile() {
        return options.apply("output") + " FILE";
    }
}
