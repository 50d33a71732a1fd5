package org.cutset.server;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Long runs: their progress, their stopping, and how they share the server with small questions. */
class JobsTest {
    private static final Duration BRIEF = Duration.ofMillis(300);

    private TestServer server;
    private Client client;
    private String infer;

    @BeforeEach
    void start() throws IOException {
        server = TestServer.withWork(1 << 29, 128, 5, BRIEF);
        client = server.client;
        infer = client.example("greenhouse.bif") + "/infer";
        // A cold start could take longer than a brief job may.
        client.post(infer, "{}").json(200);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    private List<String> states() {
        return client.get("/v1/jobs").json(200).findValuesAsText("state");
    }

    @Test
    void aJobKeepsItsResultInEachFormatUntilItIsDeleted() {
        String job = client.start(infer, "{'query': 'Pump', 'format': ['json', 'csv']}");
        assertEquals(
                0.05, client.await(job).json(200).at("/marginals/Pump/broken").asDouble(), 1e-14);
        assertTrue(client.get(job + "?format=csv").text().startsWith("variable,state,probability\nPump,working"));
        client.get(job + "?format=html").assertRefused(400, "choose from json, csv");
        assertEquals(204, client.delete(job).status());
        client.get(job).assertRefused(404);
        assertEquals(1, server.files().size(), "only the model's own file is left");
    }

    @Test
    void aWrongOptionIsRefusedAtOnceAndAFaultOfTheRunAtItsEnd() {
        client.post(infer, "{'draws': 'many'}", "Prefer", "respond-async").assertRefused(400, "draws");
        client.await(client.start(infer, "{'observe': ['Pump=broken', 'Pump=working']}"))
                .assertRefused(422, "Pump");
    }

    @Test
    void aSamplerShowsItsProgressAndStopsWithItsResultSoFar() {
        String job = client.start(infer, TestServer.ENDLESS);
        Client.until(() -> client.get(job).json(202).get("detail").asText().contains("worst error"));
        assertEquals(204, client.post(job + "/stop", "").status());
        JsonNode result = client.await(job).json(200);
        assertEquals("interrupt", result.at("/diagnostics/stoppedBy").asText());
        assertTrue(result.at("/warnings/0").asText().contains("NOT CONVERGED"));
        double error = result.at("/standardErrors/Pump/broken").asDouble();
        assertEquals(0.05, result.at("/marginals/Pump/broken").asDouble(), 6 * error);
    }

    @Test
    void longJobsWaitTheirTurnAndNeverHoldUpASmallQuestion() {
        List<String> jobs = Stream.generate(() -> client.start(infer, TestServer.ENDLESS))
                .limit(4)
                .toList();
        Client.until(
                () -> states().stream().sorted().toList().equals(List.of("queued", "queued", "running", "running")));
        assertEquals("exact", client.post(infer, "{}").json(200).get("method").asText());
        String last = client.start(infer, TestServer.ENDLESS);
        Client.Answer full = client.post(infer, "{}", "Prefer", "respond-async");
        full.assertRefused(503, "queue is full");
        assertEquals("5", full.header("Retry-After"));
        jobs.forEach(client::delete);
        Client.until(() -> client.get(last).json(202).get("detail").asText().contains("draws"));
        assertEquals(List.of("running"), states());
    }

    @Test
    void aBurstOfJobsLeavesABriefPlaceForThoseWhoWait() throws IOException {
        try (TestServer patient = TestServer.withWork(1 << 29, 128, 5, Duration.ofHours(1))) {
            String route = patient.client.example("rain.json") + "/infer";
            IntStream.range(0, 4).forEach(_job -> patient.client.start(route, TestServer.ENDLESS));
            patient.client.post(route, "{}").json(200);
        }
    }

    @Test
    void aJobThatAsksForMoreThanItsShareRunsAloneAndOneThatWaitsCanBeStopped() {
        String greedy = TestServer.ENDLESS.replace("{", "{'threads': 2, ");
        client.start(infer, greedy);
        Client.until(() -> states().equals(List.of("running")));
        String waiting = client.start(infer, greedy);
        assertEquals(
                "queued",
                client.get(waiting, "Prefer", "wait=1").json(202).get("state").asText());
        client.post(waiting + "/stop", "");
        client.await(waiting).assertRefused(409, "stopped");
    }

    @Test
    void aJobOutlivesItsModel() {
        String model = client.example("rain.json");
        String blocker = client.start(infer, TestServer.ENDLESS.replace("{", "{'threads': 2, "));
        Client.until(() -> states().equals(List.of("running")));
        String job = client.start(model + "/infer", "{'threads': 2}");
        client.delete(model);
        client.delete(blocker);
        assertTrue(client.await(job).json(200).has("marginals"));
    }

    @Test
    void aRequestWhoseClientHasGoneIsCancelled() throws IOException {
        String options = TestServer.ENDLESS.replace("{", "{'threads': 2, ").replace('\'', '"');
        String[] waiting = new String[1];
        try (Socket _socket = client.raw("POST " + infer + " HTTP/1.1|Host: localhost|Authorization: Bearer "
                + client.token + "|Content-Length: " + options.length() + "||" + options)) {
            Client.until(() -> {
                waiting[0] = client.start(infer, "{'threads': 2}");
                return client.get(waiting[0], "Prefer", "wait=1").status() == 202;
            });
        }
        client.await(waiting[0]).json(200);
    }
}
