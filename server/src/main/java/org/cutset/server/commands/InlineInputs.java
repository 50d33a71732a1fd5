package org.cutset.server.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import org.cutset.server.files.SentFiles;
import org.cutset.server.files.Spool;
import org.cutset.server.files.WorkFolder;
import org.cutset.server.limits.Refusal;
import org.cutset.spi.output.SafeFile;

/** Turns the tables that a request holds in its options into files of its own, which the jobs read like any others. */
record InlineInputs(SentFiles files, WorkFolder folder) {
    /** A few findings stay where they are, since a file would take longer than their query. */
    private static final int MOST_INLINE_FINDINGS = 100;

    /** Replaces each input among these plain options by the name of a file. */
    void store(ObjectNode options, OptionSet set) {
        set.types().forEach((option, type) -> {
            JsonNode value = options.get(option);
            if (value != null && type == OptionType.INPUT && !staysInline(option, value)) {
                options.put(option, nameOf(option, value));
            } else if (value instanceof ArrayNode list && type == OptionType.INPUTS) {
                for (int i = 0; i < list.size(); i++) {
                    list.set(i, nameOf(list.size() == 1 ? option : option + "-" + (i + 1), list.get(i)));
                }
            }
        });
    }

    private static boolean staysInline(String option, JsonNode value) {
        return option.equals("evidence")
                && value.isObject()
                && value.size() <= MOST_INLINE_FINDINGS
                && value.valueStream().allMatch(finding -> finding.valueStream().allMatch(JsonNode::isValueNode));
    }

    /** A table has no suffix, since a file of JSON is taken for a spec where a model is expected. */
    private String nameOf(String option, JsonNode input) {
        if (input.isTextual()) {
            return SentFiles.pathOf(input.asText()).toString();
        }
        boolean isFindings = option.equals("evidence");
        if (input.isArray() && !isFindings && !input.valueStream().allMatch(JsonNode::isObject)) {
            throw Refusal.badRequest("each row of '" + option + "' must be an object, with a key for each column");
        }
        if (input.isObject() && option.matches("cases|observations.*|genotypes|map")) {
            throw Refusal.badRequest("'" + option + "' takes a list of rows, each of which is an object");
        }
        String name = input.isObject() || isFindings ? option + ".json" : option;
        try {
            files.add(name, folder.newSpool(option, Long.MAX_VALUE).fill(SafeFile.inUtf8(out -> write(input, out))));
        } catch (IOException e) {
            throw Spool.cannotWrite(e);
        }
        return name;
    }

    /**
     * Each row gets a line, so that a message about line 3 is about the third row. The byte-order mark keeps the
     * encoding of the model's files from being applied to it.
     */
    private static void write(JsonNode input, Writer out) throws IOException {
        out.write('\uFEFF');
        if (!input.isArray()) {
            out.write(input.toString());
            return;
        }
        out.write('[');
        for (int row = 0; row < input.size(); row++) {
            out.write((row == 0 ? "" : ",\n") + input.get(row));
        }
        out.write(']');
    }
}
