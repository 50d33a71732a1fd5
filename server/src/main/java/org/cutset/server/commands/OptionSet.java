package org.cutset.server.commands;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.cutset.server.limits.Refusal;
import org.cutset.spi.text.Spelling;

/** The options that a route takes, by name. */
public record OptionSet(String owner, Map<String, OptionType> types) {
    /** Those that say how a model's files are read. They can be sent with the model. */
    private static final List<String> READING =
            List.of("recessive", "dominant", "chromosome", "columns", "unknown", "missing", "encoding", "sheet");

    /** Options of the command line that would name a place on the server, or reach another machine from it. */
    private static final Set<String> LOCAL = Set.of("checkpoint", "workDir", "master", "output", "trace", "crossovers");

    /** On the command line, commas part the items of these. */
    private static final Set<String> SPLIT = Set.of("methods", "unknown", "missing");

    private static final Map<Command, OptionSet> OF_COMMANDS =
            Arrays.stream(Command.values()).collect(Collectors.toUnmodifiableMap(command -> command, OptionSet::read));

    /** Those that may come with a model. */
    public static final OptionSet OF_MODEL = ofModel();

    static OptionSet of(Command command) {
        return Objects.requireNonNull(OF_COMMANDS.get(command));
    }

    private static OptionSet read(Command command) {
        Map<String, OptionType> types = new LinkedHashMap<>();
        addComponents(command.request(), types);
        types.keySet().removeAll(LOCAL);
        types.put("memory", OptionType.TEXT);
        types.put("threads", OptionType.INTEGER);
        types.put("format", OptionType.NAMES);
        types.put("title", OptionType.TEXT);
        types.put("quiet", OptionType.FLAG);
        return new OptionSet(command.label(), Collections.unmodifiableMap(types));
    }

    private static OptionSet ofModel() {
        Map<String, OptionType> types = new LinkedHashMap<>(of(Command.INSPECT).types());
        types.keySet().removeIf(name -> !READING.contains(name) && !name.equals("memory"));
        return new OptionSet("a new model", Collections.unmodifiableMap(types));
    }

    private static void addComponents(Class<?> record, Map<String, OptionType> types) {
        for (RecordComponent component : record.getRecordComponents()) {
            JsonProperty renamed = component.getAccessor().getAnnotation(JsonProperty.class);
            if (component.getAccessor().isAnnotationPresent(JsonUnwrapped.class)) {
                addComponents(component.getType(), types);
            } else {
                types.put(renamed == null ? component.getName() : renamed.value(), OptionType.of(component));
            }
        }
    }

    /** The options in the one form that binds. A null is an option that is not given. */
    ObjectNode plain(ObjectNode given) {
        ObjectNode plain = given.objectNode();
        for (Map.Entry<String, JsonNode> option : given.properties()) {
            String name = option.getKey();
            OptionType type = typeOf(name);
            if (!option.getValue().isNull()) {
                plain.set(name, type.plain(name, asOnCommandLine(name, option.getValue())));
            }
        }
        return plain;
    }

    private OptionType typeOf(String name) {
        OptionType type = types.get(name);
        if (type != null) {
            return type;
        }
        if (LOCAL.contains(name)) {
            throw Refusal.badRequest("'" + name + "' is for the command line alone, since a request can name no place "
                    + "on the server; 'format' chooses what the answer holds");
        }
        throw Refusal.badRequest(
                "'" + name + "' is no option of " + owner + Spelling.suggest(name, List.copyOf(types.keySet())));
    }

    /** Takes the shapes that are natural in JSON for what the command line writes as text. */
    private static JsonNode asOnCommandLine(String name, JsonNode value) {
        ArrayNode items = JsonNodeFactory.instance.arrayNode();
        if ((name.equals("observe") || name.equals("do")) && value.isObject()) {
            value.properties()
                    .forEach(finding -> items.add(finding.getKey() + "="
                            + OptionType.TEXT.plain(name, finding.getValue()).asText()));
            return items;
        }
        if (name.equals("at") && value.isArray()) {
            return items.textNode(OptionType.NAMES
                    .plain(name, value)
                    .valueStream()
                    .map(JsonNode::asText)
                    .collect(Collectors.joining(",")));
        }
        if (name.equals("columns") && !value.isObject()) {
            return columnsOf(value);
        }
        if (SPLIT.contains(name)) {
            split(name, value).forEach(items::add);
            return items;
        }
        return value;
    }

    private static List<String> split(String name, JsonNode value) {
        return OptionType.NAMES
                .plain(name, value)
                .valueStream()
                .flatMap(item -> Arrays.stream(item.asText().split(",", -1)))
                .map(String::strip)
                .toList();
    }

    /** A form's field holds them as the command line does. Anything else is left to be refused. */
    private static JsonNode columnsOf(JsonNode value) {
        ObjectNode columns = JsonNodeFactory.instance.objectNode();
        for (String choice : split("columns", value)) {
            String[] sides = choice.split("=", 2);
            if (sides.length < 2) {
                return value;
            }
            columns.put(sides[0], sides[1]);
        }
        return columns;
    }

    /** Adds a model's own options where a request has none. Its columns are added one by one. */
    void addDefaults(ObjectNode options, ObjectNode defaults) {
        boolean hasDisease = options.has("recessive") || options.has("dominant");
        for (String name : READING) {
            boolean isReplaced = options.has(name) || (hasDisease && name.matches("recessive|dominant"));
            if (defaults.has(name) && types.containsKey(name) && !isReplaced) {
                options.set(name, defaults.get(name).deepCopy());
            }
        }
        defaults.path("columns")
                .properties()
                .forEach(column ->
                        options.withObjectProperty("columns").putIfAbsent(column.getKey(), column.getValue()));
    }
}
