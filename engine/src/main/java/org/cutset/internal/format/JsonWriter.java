package org.cutset.internal.format;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cutset.network.Evidence;
import org.cutset.network.Factor;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.Variable;
import org.cutset.spi.text.Json;

/** Writes networks and findings as {@link JsonNetwork} reads them. */
public final class JsonWriter {
    private final Network network;
    private final JsonGenerator json;

    private JsonWriter(Network network, JsonGenerator json) {
        this.network = network;
        this.json = json;
    }

    static void model(Model model, Writer out) throws IOException {
        Json.write(out, true, json -> {
            network(model.network(), json);
            if (!model.evidence().findings().isEmpty()) {
                json.writeObjectFieldStart("evidence");
                new JsonWriter(model.network(), json).writeFindings(model.evidence());
                json.writeEndObject();
            }
        });
    }

    /** Writes a network's keys into an object that is open. */
    public static void network(Network network, JsonGenerator json) throws IOException {
        JsonWriter writer = new JsonWriter(network, json);
        writer.writeVariables();
        writer.writeWeights();
    }

    static void evidence(Model model, Writer out) throws IOException {
        Json.write(out, true, json -> new JsonWriter(model.network(), json).writeFindings(model.evidence()));
    }

    private void writeVariables() throws IOException {
        Map<Integer, Factor> tables = new HashMap<>();
        network.factors().stream()
                .filter(Factor::isConditional)
                .forEach(factor -> tables.put(factor.scope()[factor.scope().length - 1], factor));
        json.writeArrayFieldStart("variables");
        for (int v = 0; v < network.variables().size(); v++) {
            json.writeStartObject();
            json.writeStringField("name", network.variables().get(v).name());
            Json.writeStrings(json, "states", network.variables().get(v).states());
            Factor factor = tables.get(v);
            if (factor != null) {
                writeFactor("parents", factor, factor.scope().length - 1);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void writeWeights() throws IOException {
        List<Factor> weights = network.factors().stream()
                .filter(factor -> !factor.isConditional())
                .toList();
        if (!weights.isEmpty()) {
            json.writeArrayFieldStart("factors");
            for (Factor factor : weights) {
                json.writeStartObject();
                writeFactor("scope", factor, factor.scope().length);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private void writeFactor(String key, Factor factor, int named) throws IOException {
        List<Variable> scope =
                Arrays.stream(factor.scope()).mapToObj(network.variables()::get).toList();
        Json.writeStrings(
                json, key, scope.stream().limit(named).map(Variable::name).toList());
        if (factor.gate().isPresent()) {
            JsonGates.write(json, factor.gate().get(), scope.subList(0, named), scope.get(named));
            return;
        }
        json.writeFieldName("table");
        json.writeArray(factor.table().toArray(), 0, factor.table().size());
    }

    private void writeFindings(Evidence evidence) throws IOException {
        for (Map.Entry<Integer, double[]> finding :
                NetworkFiles.likelihoods(network, evidence).entrySet()) {
            Variable variable = network.variables().get(finding.getKey());
            double[] weights = finding.getValue();
            OptionalInt only = NetworkFiles.onlyState(weights);
            if (only.isPresent()) {
                json.writeStringField(variable.name(), variable.states().get(only.getAsInt()));
                continue;
            }
            json.writeObjectFieldStart(variable.name());
            for (int state = 0; state < weights.length; state++) {
                json.writeNumberField(variable.states().get(state), weights[state]);
            }
            json.writeEndObject();
        }
    }
}
