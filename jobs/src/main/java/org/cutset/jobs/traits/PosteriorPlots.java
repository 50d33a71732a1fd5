package org.cutset.jobs.traits;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cutset.trait.Prior;
import org.cutset.trait.solve.Traces;
import org.cutset.trait.spi.PriorDensity;

/** What the page needs to draw the parameters before the fixed effects: some of their draws, and their priors. */
record PosteriorPlots(Traces traces, Map<String, Prior> priors) {
    private static final int DRAWN = 400;
    private static final int POINTS = 101;

    void writeJson(JsonGenerator json) throws IOException {
        List<String> names =
                traces.names().stream().takeWhile(name -> !name.equals("mean")).toList();
        json.writeObjectFieldStart("traces");
        for (String name : names) {
            writeDraws(json, name);
        }
        json.writeEndObject();
        json.writeObjectFieldStart("priorDensities");
        for (String name : names) {
            Prior prior = priors.get(name);
            if (prior != null) {
                writeDensity(json, name, prior);
            }
        }
        json.writeEndObject();
    }

    private void writeDraws(JsonGenerator json, String name) throws IOException {
        json.writeArrayFieldStart(name);
        for (double[] chain : traces.of(name)) {
            int count = Math.min(chain.length, DRAWN);
            write(json, IntStream.range(0, count).mapToDouble(i -> chain[i * chain.length / count]));
        }
        json.writeEndArray();
    }

    private void writeDensity(JsonGenerator json, String name, Prior prior) throws IOException {
        DoubleSummaryStatistics range =
                Arrays.stream(traces.of(name)).flatMapToDouble(Arrays::stream).summaryStatistics();
        double[] points = IntStream.range(0, POINTS)
                .mapToDouble(i -> range.getMin() + (range.getMax() - range.getMin()) * i / (POINTS - 1))
                .toArray();
        json.writeObjectFieldStart(name);
        json.writeFieldName("x");
        write(json, Arrays.stream(points));
        json.writeFieldName("density");
        write(json, Arrays.stream(points).map(x -> PriorDensity.of(name, prior, x)));
        json.writeEndObject();
    }

    private static void write(JsonGenerator json, DoubleStream numbers) throws IOException {
        double[] array = numbers.toArray();
        json.writeArray(array, 0, array.length);
    }
}
