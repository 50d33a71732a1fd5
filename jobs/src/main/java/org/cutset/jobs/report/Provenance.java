package org.cutset.jobs.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.time.Duration;
import org.cutset.solve.Accuracy;
import org.cutset.solve.Solution;

/** What every result says of itself: what ran, whether it is exact, and how long each phase took. */
public record Provenance(String method, boolean exact, Duration read, Duration compile, Duration solve) {
    /** The version of the layout of JSON results. */
    public static final int FORMAT_VERSION = 1;

    public static Provenance of(Solution solution, Duration read) {
        return new Provenance(
                solution.method().label(),
                solution.accuracy() instanceof Accuracy.Exact,
                read,
                solution.compileTime(),
                solution.solveTime());
    }

    public void writeJson(JsonGenerator json) throws IOException {
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeStringField("method", method);
        json.writeBooleanField("exact", exact);
        json.writeObjectFieldStart("seconds");
        json.writeNumberField("read", seconds(read));
        json.writeNumberField("compile", seconds(compile));
        json.writeNumberField("solve", seconds(solve));
        json.writeEndObject();
    }

    public static double seconds(Duration duration) {
        return Math.rint((double) duration.toNanos() / 1e3) / 1e6;
    }
}
