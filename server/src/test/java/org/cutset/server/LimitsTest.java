package org.cutset.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cutset.server.Client.Part;
import org.cutset.server.limits.ServerLimits;
import org.cutset.server.limits.ServerLimits.Capacity;
import org.junit.jupiter.api.Test;

/** Each limit that docs/api.md states, made small. */
class LimitsTest {
    private static final long MUCH = 1 << 28;
    private static final Capacity ROOMY = new Capacity(100, MUCH);
    private static final String HERDBOOK = "id,sire,dam\n"
            + IntStream.range(0, 20_000).mapToObj(i -> "D" + i + ",0,0\n").collect(Collectors.joining());

    private static TestServer server(long body, long disk, Capacity models, Capacity results) throws IOException {
        return new TestServer(new ServerLimits(body, disk, models, results, TestServer.USUAL.work()));
    }

    @Test
    void aBodyIsRefusedByItsStatedLengthOrAsItComes() throws IOException {
        try (TestServer server = server(1000, MUCH, ROOMY, ROOMY)) {
            Client client = server.client;
            try (Socket socket = client.raw("POST /v1/models HTTP/1.1|Host: localhost|Authorization: Bearer "
                    + client.token + "|Content-Length: 1001||")) {
                assertEquals("HTTP/1.1 413", new String(socket.getInputStream().readNBytes(12), UTF_8));
            }
            HttpRequest.BodyPublisher chunks =
                    HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[1001]));
            client.send("POST", "/v1/models", chunks).assertRefused(413, "the body is over the limit");
            client.post("/v1/models", Part.file("a.csv", " ".repeat(1001))).assertRefused(413, "the body");
        }
    }

    @Test
    void filesFieldsAndOptionsAreCounted() throws IOException {
        try (TestServer server = new TestServer(TestServer.USUAL)) {
            Client client = server.client;
            client.post(
                            "/v1/models",
                            IntStream.range(0, 65)
                                    .mapToObj(i -> Part.file("f" + i, "x"))
                                    .toArray(Part[]::new))
                    .assertRefused(413, "more files than the limit of 64");
            client.post(
                            "/v1/models",
                            IntStream.range(0, 65)
                                    .mapToObj(i -> Part.field("unknown", "x"))
                                    .toArray(Part[]::new))
                    .assertRefused(413, "more fields");
            client.post("/v1/models", Part.field("model", HERDBOOK.substring(0, 2000)))
                    .assertRefused(413, "no file name");
            client.post(client.example("rain.json") + "/infer", "{'query': [" + "'rain',".repeat(20_000) + "'wet']}")
                    .assertRefused(413, "send a long list as a file");
        }
    }

    @Test
    void theModelThatWasUsedLeastRecentlyGoesFirstAndSaysSo() throws IOException {
        try (TestServer server = server(MUCH, MUCH, new Capacity(2, MUCH), ROOMY)) {
            Client client = server.client;
            server.preload("rain.json");
            String first = client.example("rain.json");
            String second = client.example("rain.json");
            client.post(first + "/infer", "{}").json(200);
            client.example("rain.json");
            client.post(second + "/infer", "{}").assertRefused(410, "least recently used", "2 models", "send it again");
            client.post(first + "/infer", "{}").json(200);
            assertEquals(
                    List.of("true", "false", "false"),
                    client.get("/v1/models").json(200).findValuesAsText("preloaded"));
        }
    }

    @Test
    void modelsGoWhenTheirFilesAreTooLarge() throws IOException {
        try (TestServer server = server(MUCH, MUCH, new Capacity(100, 1000), ROOMY)) {
            Client client = server.client;
            Part padded = Part.file("a.csv", "id,sire,dam\nRex,0,0\n" + "\n".repeat(600));
            String first = client.model(padded);
            client.model(padded, Part.file("unused.txt", "x"));
            client.get(first).assertRefused(410);
            Client.until(() -> server.files().size() == 2);
        }
    }

    @Test
    void resultsAreLimitedInNumberAndInSize() throws IOException {
        try (TestServer server = server(MUCH, MUCH, ROOMY, new Capacity(2, 4000))) {
            Client client = server.client;
            String model = client.example("rain.json");
            List<String> jobs = new ArrayList<>();
            for (String draws : List.of("1", "1", "1")) {
                jobs.add(client.start(model + "/sample", "{'draws': " + draws + "}"));
                client.await(jobs.get(jobs.size() - 1)).json(200);
            }
            client.get(jobs.get(0)).assertRefused(410, "2 jobs");
            client.get(jobs.get(1)).json(200);
            client.post(model + "/sample", "{'draws': 1000}").assertRefused(413, "the result is over the limit");
        }
    }

    @Test
    void aFullDiskRefusesUntilSomethingIsDeleted() throws IOException {
        try (TestServer server = server(MUCH, 10_000, ROOMY, ROOMY)) {
            Client client = server.client;
            Part padded = Part.file("a.csv", "id,sire,dam\nRex,0,0\n" + "\n".repeat(6000));
            String first = client.model(padded);
            client.post("/v1/models", padded).assertRefused(503, "working files");
            client.delete(first);
            client.model(padded);
        }
    }

    @Test
    void requestsThatWaitOrRunAreCounted() throws IOException {
        try (TestServer server = TestServer.withWork(MUCH, 1, 5, Duration.ofSeconds(2))) {
            Client client = server.client;
            String infer = client.example("rain.json") + "/infer";
            String job = client.start(infer, TestServer.ENDLESS);
            client.post(infer, "{}").assertRefused(503, "queue is full");
            client.delete(job);
            Client.until(() -> client.post(infer, "{}").status() == 200);
        }
    }

    @Test
    void aFileIsRefusedUnreadIfItWouldNotFitEvenWhenItIsPacked() throws IOException {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(HERDBOOK.getBytes(UTF_8));
        }
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zipped)) {
            out.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            out.write(new byte[1 << 22]);
        }
        try (TestServer server = TestServer.withWork(50 << 20, 128, 5, Duration.ofSeconds(2))) {
            Client client = server.client;
            for (Part file : List.of(
                    Part.file("a.csv", HERDBOOK),
                    new Part("file", "a.csv.gz", gzipped.toByteArray()),
                    new Part("file", "a.xlsx", zipped.toByteArray()))) {
                client.post("/v1/models", file).assertRefused(413, file.fileName(), "ask for more 'memory'");
            }
            String large = client.model(Part.file("a.csv", HERDBOOK), Part.field("memory", "1G"));
            client.post(large + "/inspect", "{'query': 'D1'}").json(200);
            client.post(client.example("rain.json") + "/infer", "{'cases': [" + "{},".repeat(100_000) + "{}]}")
                    .assertRefused(413, "parsing the options");
        }
    }

    @Test
    void aGraphForThePageIsCheckedAndLimited() throws IOException {
        try (TestServer server = new TestServer(TestServer.USUAL)) {
            Client client = server.client;
            client.post("/page/layout", "{'sizes': [[9, 9]], 'edges': [[0, 1]]}")
                    .assertRefused(400, "under 1");
            client.post("/page/layout", "{'sizes': [" + "[9, 9],".repeat(250) + "[9, 9]]}")
                    .assertRefused(413, "250");
        }
    }
}
