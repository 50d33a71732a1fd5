package org.cutset.server.commands;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyName;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.cutset.jobs.options.EvidenceInput;
import org.cutset.server.files.Spool;
import org.cutset.server.limits.Refusal;
import org.cutset.spi.text.Json;
import org.jspecify.annotations.Nullable;

/** Reads JSON, and binds options to the records of requests. */
public final class Binding {
    /** Numbers keep their digits, since 1.0 and 1 may be two states or two IDs. */
    public static final ObjectMapper MAPPER = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .annotationIntrospector(new GroupNames())
            .addModule(new SimpleModule()
                    .addDeserializer(Path.class, new FileName())
                    .addDeserializer(EvidenceInput.class, new Findings()))
            .build();

    private Binding() {}

    /** The object that a body holds; an empty one if it holds nothing. */
    public static ObjectNode readObject(Spool body) {
        try (InputStream in = body.open()) {
            JsonNode root = MAPPER.readTree(in);
            if (root.isMissingNode() || (root.isArray() && root.isEmpty())) {
                // R writes an empty list for an empty object.
                return MAPPER.createObjectNode();
            }
            if (root instanceof ObjectNode object) {
                return object;
            }
            throw Refusal.badRequest("the options must be a JSON object");
        } catch (JsonProcessingException e) {
            throw Refusal.badRequest(Json.faultOf("the options", e).getMessage());
        } catch (IOException | NumberFormatException e) {
            throw Refusal.badRequest("the options cannot be read: " + e.getMessage());
        }
    }

    /** The options must have passed their {@link OptionSet}. */
    static <T> T bind(ObjectNode options, Class<T> request) {
        return MAPPER.convertValue(options, request);
    }

    /** A group of options may have the name of one of them, as {@code query} has, which would then be taken for it. */
    private static final class GroupNames extends JacksonAnnotationIntrospector {
        @Override
        public @Nullable PropertyName findNameForDeserialization(Annotated member) {
            return member.hasAnnotation(JsonUnwrapped.class)
                    ? PropertyName.construct(member.getRawType().getName())
                    : super.findNameForDeserialization(member);
        }
    }

    /** Jackson's own reader takes a name with a colon for a URI, which could open a file system. */
    private static final class FileName extends JsonDeserializer<Path> {
        @Override
        public Path deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return Path.of(parser.getText());
        }
    }

    private static final class Findings extends JsonDeserializer<EvidenceInput> {
        @Override
        public EvidenceInput deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            JsonNode value = context.readTree(parser);
            return value.isTextual()
                    ? new EvidenceInput.InFile(Path.of(value.asText()))
                    : new EvidenceInput.Inline(Json.parse("evidence", value.toString()));
        }
    }
}
