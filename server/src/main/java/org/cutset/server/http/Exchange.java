package org.cutset.server.http;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import org.cutset.server.commands.Binding;
import org.cutset.server.commands.Result;
import org.cutset.server.commands.ResultFormat;
import org.cutset.server.files.Spool;
import org.cutset.server.limits.ProblemDetails;
import org.cutset.server.limits.Refusal;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.io.EndPoint;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.BufferUtil;

/** One request, and the ways to answer it. Each blocks until its answer is sent. */
record Exchange(Request request, Response response) {
    private static final int CHUNK = 1 << 16;

    Optional<String> header(HttpHeader name) {
        return Optional.ofNullable(request.getHeaders().get(name));
    }

    Preferences preferences() {
        return new Preferences(request.getHeaders());
    }

    /** The one parameter that the route takes after a question mark. Any other is refused. */
    Optional<String> parameter(String name) {
        String query = Objects.requireNonNullElse(request.getHttpURI().getQuery(), "");
        if (!query.isEmpty() && (name.isEmpty() || !query.matches(name + "=[\\w.-]+"))) {
            throw Refusal.badRequest("this route does not take '?" + query + "'; options go in the body");
        }
        return query.isEmpty() ? Optional.empty() : Optional.of(query.substring(name.length() + 1));
    }

    /**
     * Whether the client has closed its connection. Jetty does not look while a request is in hand, so this reads from
     * the connection, and must not be called before the body is read or after the answer is begun.
     */
    boolean isAbandoned() {
        EndPoint connection = request.getConnectionMetaData().getConnection().getEndPoint();
        try {
            int read = connection.fill(BufferUtil.allocate(1));
            if (read > 0) {
                // That byte began another request, which the client must now send again.
                response.getHeaders().put(HttpHeader.CONNECTION, "close");
            }
            return read < 0;
        } catch (IOException e) {
            return true;
        }
    }

    Exchange with(String header, String value) {
        response.getHeaders().put(header, value);
        return this;
    }

    void sendNothing() throws IOException {
        begin(HttpStatus.NO_CONTENT_204);
        Content.Sink.write(response, true, BufferUtil.EMPTY_BUFFER);
    }

    void sendJson(int status, Object value) throws IOException {
        send(status, "application/json", Binding.MAPPER.writeValueAsBytes(value));
    }

    void send(Refusal refusal) throws IOException {
        ProblemDetails details = refusal.details();
        if (details.status() == HttpStatus.SERVICE_UNAVAILABLE_503) {
            with("Retry-After", "5");
        }
        send(details.status(), "application/problem+json", Binding.MAPPER.writeValueAsBytes(details));
    }

    void send(int status, String type, byte[] body) throws IOException {
        begin(status, type, body.length);
        Content.Sink.write(response, true, ByteBuffer.wrap(body));
    }

    void send(int status, Result result, ResultFormat format) throws IOException {
        Spool body = Objects.requireNonNull(result.formats().get(format));
        result.warningsHeader().ifPresent(warnings -> with("Cutset-Warnings", warnings));
        begin(status, format.mediaType(), body.size());
        try (InputStream in = body.open()) {
            long left = body.size();
            do {
                byte[] chunk = in.readNBytes((int) Math.min(CHUNK, left));
                left = chunk.length == 0 ? 0 : left - chunk.length;
                Content.Sink.write(response, left == 0, ByteBuffer.wrap(chunk));
            } while (left > 0);
        }
    }

    private void begin(int status, String type, long length) {
        begin(status);
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, type).put(HttpHeader.CONTENT_LENGTH, length);
    }

    private void begin(int status) {
        if (!request.consumeAvailable()) {
            // Jetty closes a connection on which some body is still to come, and the client must not count on it.
            response.getHeaders().put(HttpHeader.CONNECTION, "close");
        }
        response.setStatus(status);
    }
}
