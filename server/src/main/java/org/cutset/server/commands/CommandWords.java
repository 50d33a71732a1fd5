package org.cutset.server.commands;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cutset.jobs.options.OptionNames;

/** Writes a call as the command that would repeat it. */
final class CommandWords {
    /** These say how the server is to run the job and to answer. */
    private static final Set<String> LEFT_OUT = Set.of("format", "threads", "quiet", "rivals");

    private CommandWords() {}

    /** The words after {@code cutset}. Files go by the names under which they were sent. */
    static List<String> of(Command command, ObjectNode options) {
        List<String> words = new ArrayList<>(List.of(command.label()));
        Stream.concat(
                        Stream.of(options.get(command.modelOption())),
                        options.path("rivals").valueStream())
                .map(JsonNode::asText)
                .forEach(file -> words.add(file.startsWith("-") ? "./" + file : file));
        options.properties().stream()
                .filter(option ->
                        !LEFT_OUT.contains(option.getKey()) && !option.getKey().equals(command.modelOption()))
                .forEach(option -> add(option.getKey(), option.getValue(), words));
        return words;
    }

    private static void add(String option, JsonNode value, List<String> words) {
        String flag = OptionNames.flag(option);
        if (value.isBoolean()) {
            words.addAll(value.asBoolean() ? List.of(flag) : List.of());
        } else if (option.equals("evidence") && value.isObject()) {
            // Only a file can hold these. A pedigree's --observe would be a test, which can err, and no finding.
            words.addAll(List.of(flag, "FILE-OF-THE-FINDINGS.json"));
        } else if (value.isObject()) {
            value.properties()
                    .forEach(pair ->
                            add(flag, pair.getKey() + "=" + pair.getValue().asText(), words));
        } else {
            (value.isArray() ? value.valueStream() : Stream.of(value)).forEach(one -> add(flag, one.asText(), words));
        }
    }

    /** A value that is empty, or starts like a flag, is joined to its own. */
    private static void add(String flag, String value, List<String> words) {
        words.addAll(value.isEmpty() || value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value));
    }
}
