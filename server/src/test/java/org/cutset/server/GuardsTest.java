package org.cutset.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cutset.server.Client.Part;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may call the server, and what a request may name. */
class GuardsTest {
    private static final String SECRET = "Secret-dog";

    private static TestServer server;
    private static Client client;

    @TempDir
    static Path folder;

    /** A real file on the server, which is a good table of any kind. */
    private static Path secret;

    @BeforeAll
    static void start() throws IOException {
        server = new TestServer(TestServer.USUAL);
        client = server.client;
        secret = Files.writeString(folder.resolve("secret.csv"), "id,sire,dam,genotype\n" + SECRET + ",0,0,A/A\n");
    }

    @AfterAll
    static void stop() throws IOException {
        server.close();
    }

    private static int status(String path, String headers) throws IOException {
        try (Socket socket = client.raw("GET " + path + " HTTP/1.1|" + headers + "||")) {
            return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
        }
    }

    /** Another address of this computer's loopback network would be answered by a server that listened on all. */
    @Test
    void itListensOnOneAddressAlone() {
        assertThrows(IOException.class, () -> {
            try (Socket socket = new Socket()) {
                socket.connect(
                        new InetSocketAddress(
                                "127.0.0.2", URI.create(client.base).getPort()),
                        500);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"/v1/models", "/v1/jobs/1", "/v1/nothing", "/page/examples/kennel.csv", "/x/../v1/models"})
    void everyRouteButThePagesOwnFilesNeedsTheToken(String path) throws IOException {
        assertEquals(401, status(path, "Host: localhost"));
        for (String wrong : List.of("Bearer " + client.token.substring(1), "Bearer", "Basic " + client.token)) {
            Client.Answer answer = client.get(path, "Authorization", wrong);
            answer.assertRefused(401, "Bearer");
            assertEquals("Bearer", answer.header("WWW-Authenticate"));
        }
    }

    @Test
    void eachServerHasItsOwnToken() throws IOException {
        try (TestServer other = new TestServer(TestServer.USUAL)) {
            client.get("/v1/models", "Authorization", "Bearer " + other.client.token)
                    .assertRefused(401);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:9,,200",
        "LOCALHOST:9,http://localhost:9,200",
        "127.0.0.1:9,http://127.0.0.1:9,200",
        "example.org:9,,403",
        "localhost.example.org,,403",
        "127.0.0.1.example.org:9,,403",
        "127.0.0.1:9,http://example.org:9,403",
        "127.0.0.1:9,http://127.0.0.1:10,403",
        "127.0.0.1:9,https://127.0.0.1:9,403",
        "127.0.0.1:9,null,403"
    })
    void anotherSitesHostOrOriginIsRefusedEvenWithTheToken(String host, String origin, int status) throws IOException {
        String headers = "Host: " + host + "|Authorization: Bearer " + client.token
                + (origin == null ? "" : "|Origin: " + origin);
        for (String path : List.of("/v1/models", "/", "/openapi.json")) {
            assertEquals(status, status(path, headers), path);
        }
    }

    @Test
    void thePageComesUnderItsPolicyAndHoldsNoToken() {
        Client.Answer page = client.get("/", "Authorization", "none");
        String policy = page.header("Content-Security-Policy");
        assertTrue(policy.startsWith("default-src 'none'; script-src 'self';") && !policy.contains("unsafe"), policy);
        assertEquals(
                policy,
                client.send("HEAD", "/", HttpRequest.BodyPublishers.noBody()).header("Content-Security-Policy"));
        assertFalse((page.text() + client.get("/live.js").text()).contains(client.token));
    }

    /** By its whole path, and by one from the server's own folder. */
    private static Stream<String> namesOfTheSecret() {
        Path here = Path.of("").toAbsolutePath();
        return Stream.of(
                        secret.toString(),
                        here.relativize(secret).toString(),
                        secret.toUri().toString(),
                        "-",
                        "1",
                        "../1")
                .map(name -> name.replace('\\', '/'));
    }

    private static void assertUnread(Client.Answer answer) {
        answer.assertRefused(400);
        assertFalse(answer.text().contains(SECRET), answer.text());
    }

    @ParameterizedTest
    @MethodSource("namesOfTheSecret")
    void aSpecCannotNameAFileOnTheServer(String name) {
        String spec = "{'pedigree': '" + name + "', 'locus': {'alleles': {'A': 0.5, 'a': 0.5}}}";
        client.post("/v1/models", spec).assertRefused(400, "no file of this name was sent");
        assertUnread(client.post(
                "/v1/models", Part.file(secret.resolveSibling("s.json").toString(), spec.replace('\'', '"'))));
    }

    @ParameterizedTest
    @CsvSource({
        "infer,model",
        "infer,observations",
        "infer,evidence",
        "infer,cases",
        "infer,query",
        "suggest,among",
        "compare,reference",
        "weigh,rivals",
        "impute,genotypes",
        "mim,spec",
        "fit,observations"
    })
    void anOptionCannotNameAFileOnTheServer(String command, String option) {
        String model = client.model(Part.example("kennel.csv"), Part.field("recessive", "0.1"));
        namesOfTheSecret()
                .forEach(
                        name -> assertUnread(client.post(model + "/" + command, "{'" + option + "': '" + name + "'}")));
    }

    @ParameterizedTest
    @CsvSource({"mim,checkpoint", "mim,trace", "impute,workDir", "impute,master", "impute,crossovers", "infer,output"})
    void noOptionWritesOnTheServer(String command, String option) {
        Path target = folder.resolve("written");
        client.post(client.example("rain.json") + "/" + command, "{'" + option + "': '" + target + "'}")
                .assertRefused(400, "command line alone");
        assertFalse(Files.exists(target));
    }

    @Test
    void aRefusalDoesNotTellWhetherTheServerHasAFile() {
        String infer = client.example("rain.json") + "/infer";
        String there = client.post(infer, "{'query': '" + secret + "'}").text();
        String absent = client.post(infer, "{'query': '" + secret.resolveSibling("absent.csv") + "'}")
                .text();
        assertEquals(there, absent.replace("absent.csv", "secret.csv"));
    }

    @Test
    void aSentFilesNameIsOnlyALabel() {
        for (String name :
                List.of(folder.resolve("dogs.csv").toString(), "../../dogs.csv", "C:\\Users\\me\\dogs.csv")) {
            JsonNode created = client.post("/v1/models", Part.file(name, "id,sire,dam\nRex,0,0\n"))
                    .json(201);
            assertEquals("[\"dogs.csv\"]", created.get("files").toString());
        }
        assertFalse(Files.exists(folder.resolve("dogs.csv")));
        server.files().forEach(name -> assertTrue(name.matches("[0-9]+"), name));
        client.post("/v1/models", Part.file("-", "{}")).assertRefused(400, "cannot be named");
    }

    @Test
    void theFilesBesideOneThatIsSentAreNotTheServers() {
        String beside = Path.of("../testdata/cousins.ped").toAbsolutePath().toString();
        String model = client.model(
                new Part("file", beside, Part.example("cousins.ped").content()));
        client.post(model + "/ibd", "{}").assertRefused(400, ".dat");
    }

    @Test
    void anXmlEntityCannotNameAFileOnTheServer() {
        String xml = "<?xml version='1.0'?><!DOCTYPE BIF [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><BIF><NETWORK>"
                + "<VARIABLE><NAME>&x;</NAME><OUTCOME>a</OUTCOME></VARIABLE></NETWORK></BIF>";
        assertUnread(client.post("/v1/models", Part.file("entity.xmlbif", xml)));
    }

    @Test
    void whatIsNoRouteIsAProblemToo() throws IOException {
        client.get("/v1/nothing").assertRefused(404, "openapi.json");
        client.post(client.example("rain.json") + "/simulate", "{}").assertRefused(404, "infer");
        client.delete("/v1/models").assertRefused(405, "GET or POST");
        client.post("/v1/models?recessive=0.1", "{}").assertRefused(400, "options go in the body");
        client.get("/v1/a%2Fb").assertRefused(400);
        assertEquals(400, status("/v1/models", "No colon"));
    }

    /** The connection cannot be used again, and a client that was not told would lose its next request. */
    @Test
    void anAnswerThatComesBeforeItsRequestsBodySaysThatTheConnectionEnds() throws IOException {
        try (Socket socket = client.raw("POST /v1/models HTTP/1.1|Host: localhost|Content-Length: 10||")) {
            String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
            assertTrue(answer.startsWith("HTTP/1.1 401") && answer.contains("Connection: close"), answer);
        }
    }

    @Test
    void anEarlyAnswerWithoutContentSaysThatTheConnectionEnds() throws IOException {
        String model = client.example("greenhouse.bif");
        try (Socket socket = client.raw("DELETE " + model + " HTTP/1.1|Host: localhost|Authorization: Bearer "
                + client.token + "|Content-Length: 10||")) {
            String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
            assertTrue(answer.startsWith("HTTP/1.1 204") && answer.contains("Connection: close"), answer);
        }
    }
}
