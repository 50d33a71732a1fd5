package org.cutset.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Calls a server as a program would. Its JSON is written with single quotes. */
public final class Client {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final String BOUNDARY = "a-boundary-of-the-tests";

    public final String address;
    public final String base;
    public final String token;

    /** An answer. */
    public record Answer(HttpResponse<String> response) {
        public int status() {
            return response.statusCode();
        }

        public String text() {
            return response.body();
        }

        public String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        /** The body, which must come with this status. */
        public JsonNode json(int status) {
            assertEquals(status, status(), text());
            try {
                return new ObjectMapper().readTree(text());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public JsonNode assertRefused(int status, String... mentions) {
            JsonNode problem = json(status);
            assertEquals("application/problem+json", header("Content-Type"));
            assertEquals(status, problem.get("status").asInt());
            Arrays.stream(mentions)
                    .forEach(word -> assertTrue(problem.get("detail").asText().contains(word), text()));
            return problem;
        }
    }

    /** One part of a form. A field has no file name. */
    public record Part(String field, String fileName, byte[] content) {
        public static Part file(String name, String text) {
            return new Part("file", name, text.getBytes(UTF_8));
        }

        public static Part example(String name) {
            try {
                return new Part("file", name, Files.readAllBytes(Path.of("../testdata", name)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        public static Part field(String name, String value) {
            return new Part(name, null, value.replace('\'', '"').getBytes(UTF_8));
        }
    }

    /** The address is the line that the server prints. */
    public Client(String address) {
        this.address = address;
        base = address.substring(0, address.indexOf("/#"));
        token = address.substring(address.indexOf('=') + 1);
    }

    /** The headers are names and values in turn. */
    public Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + path))
                .method(method, body)
                .timeout(Duration.ofMinutes(1))
                .header("Authorization", "Bearer " + token);
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            return new Answer(HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public Answer get(String path, String... headers) {
        return send("GET", path, HttpRequest.BodyPublishers.noBody(), headers);
    }

    public Answer delete(String path) {
        return send("DELETE", path, HttpRequest.BodyPublishers.noBody());
    }

    public Answer post(String path, String json, String... headers) {
        String[] typed = Stream.concat(Stream.of("Content-Type", "application/json"), Arrays.stream(headers))
                .toArray(String[]::new);
        return send("POST", path, HttpRequest.BodyPublishers.ofString(json.replace('\'', '"')), typed);
    }

    public Answer post(String path, Part... parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Part part : parts) {
            String file = part.fileName() == null ? "" : "; filename=\"" + part.fileName() + "\"";
            body.writeBytes("--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
                    .formatted(BOUNDARY, part.field(), file)
                    .getBytes(UTF_8));
            body.writeBytes(part.content());
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return send(
                "POST",
                path,
                HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()),
                "Content-Type",
                "multipart/form-data; boundary=" + BOUNDARY);
    }

    /** Sends a model, and returns its path. */
    public String model(Part... parts) {
        return "/v1/models/" + post("/v1/models", parts).json(201).get("id").asText();
    }

    /** The same for some files of testdata. */
    public String example(String... names) {
        return model(Arrays.stream(names).map(Part::example).toArray(Part[]::new));
    }

    /** Starts a job, and returns its path. */
    public String start(String path, String json) {
        Answer answer = post(path, json, "Prefer", "respond-async");
        answer.json(202);
        return answer.header("Location");
    }

    /** Waits for a job to end. */
    public Answer await(String job) {
        return Stream.generate(() -> get(job, "Prefer", "wait=20"))
                .limit(5)
                .filter(answer -> answer.status() != 202)
                .findFirst()
                .orElseThrow();
    }

    /** Opens a connection, and sends the start of a request as it stands. Its lines end in a bar. */
    public Socket raw(String request) throws IOException {
        Socket socket = new Socket("127.0.0.1", URI.create(base).getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream().write(request.replace("|", "\r\n").getBytes(UTF_8));
        return socket;
    }

    /** Waits until something holds, for at most a minute. */
    public static void until(BooleanSupplier holds) {
        long end = System.nanoTime() + Duration.ofMinutes(1).toNanos();
        while (!holds.getAsBoolean()) {
            assertTrue(System.nanoTime() < end, "it never came to hold");
            LockSupport.parkNanos(5_000_000);
        }
    }
}
