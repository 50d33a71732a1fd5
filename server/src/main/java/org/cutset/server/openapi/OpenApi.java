package org.cutset.server.openapi;

import static org.cutset.server.openapi.Schemas.reference;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cutset.jobs.page.Page;
import org.cutset.server.commands.Binding;
import org.cutset.server.commands.Command;
import org.cutset.server.commands.OptionSet;
import org.cutset.server.limits.ProblemDetails;
import org.cutset.server.schedule.JobStatus;
import org.cutset.server.service.ModelEntry;

/**
 * The OpenAPI 3.1 document. The resource {@code openapi.json} holds the routes that are the same for every command,
 * and the results, which are written as streams and so have no records. All else is made here.
 */
public final class OpenApi {
    private OpenApi() {}

    public static ObjectNode document(Descriptions descriptions) {
        ObjectNode document = base();
        document.withObject("/info").put("version", Page.version().replace("cutset ", ""));
        ObjectNode schemas = document.withObject("/components/schemas");
        List.of(ProblemDetails.class, JobStatus.class, ModelEntry.class)
                .forEach(record -> schemas.set(record.getSimpleName(), Schemas.of(record)));
        schemas.set("ReadOptions", Schemas.of(OptionSet.OF_MODEL, Command.INSPECT, descriptions));
        for (Command command : Command.values()) {
            String name = command.name().charAt(0) + command.label().substring(1);
            schemas.set(name + "Options", Schemas.of(command.options(), command, descriptions));
            schemas.withObjectProperty("AnyResult").withArrayProperty("anyOf").add(reference(name + "Result"));
            ObjectNode path = document.withObjectProperty("paths").putObject("/v1/models/{id}/" + command.label());
            path.putArray("parameters").add(component("parameters/Id"));
            path.set("post", operation(command, name, descriptions));
        }
        return document;
    }

    private static ObjectNode operation(Command command, String name, Descriptions descriptions) {
        ObjectNode operation = Schemas.object().put("operationId", command.label());
        descriptions.of(command.label(), Optional.empty()).ifPresent(words -> operation.put("summary", words));
        operation.putArray("parameters").add(component("parameters/RespondAsync"));
        ObjectNode bodies = operation.withObject("/requestBody/content");
        bodies.putObject("application/json").set("schema", reference(name + "Options"));
        ObjectNode form =
                bodies.putObject("multipart/form-data").putObject("schema").put("type", "object");
        form.putObject("properties")
                .<ObjectNode>set("options", reference(name + "Options"))
                .set("files", reference("Files"));
        ObjectNode responses = operation.putObject("responses");
        ObjectNode result = responses.putObject("200").put("description", "The command's result");
        result.putObject("headers").set("Cutset-Warnings", component("headers/Warnings"));
        command.formats().forEach(format -> result.withObjectProperty("content").putObject(format.mediaType()));
        result.withObjectProperty("content").putObject("application/json").set("schema", reference(name + "Result"));
        responses.set("202", component("responses/Accepted"));
        responses.set("default", component("responses/Problem"));
        return operation;
    }

    private static ObjectNode component(String path) {
        return Schemas.object().put("$ref", "#/components/" + path);
    }

    private static ObjectNode base() {
        try (InputStream in = Objects.requireNonNull(OpenApi.class.getResourceAsStream("openapi.json"))) {
            return (ObjectNode) Binding.MAPPER.readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
