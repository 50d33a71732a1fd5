package org.cutset.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A running browser that shows one page at a time. It needs no driver: {@code harness.js} fetches its orders from a
 * server here, and each page gets {@code reader.js}.
 */
final class Tab implements AutoCloseable {
    private final BlockingQueue<HttpExchange> waiting = new LinkedBlockingQueue<>();
    private final HttpServer server;
    private final Process process;
    private HttpExchange asking;
    private volatile String html = "";

    Tab(Browser browser, Path profile) throws IOException {
        List<String> words = new ArrayList<>(List.of(browser.program().toString()));
        String harness = "<!DOCTYPE html><body style='margin: 0'>" + script("harness.js");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/harness", exchange -> send(exchange, harness));
        server.createContext("/page", exchange -> send(exchange, html));
        server.createContext("/order", waiting::add);
        server.start();
        int port = server.getAddress().getPort();
        words.addAll(browser.arguments(Files.createDirectories(profile), port));
        words.add("http://127.0.0.1:" + port + "/harness");
        process = new ProcessBuilder(words)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        asking = next();
    }

    /** Shows a page in a window of this width, and fails if it was not drawn to its end. */
    Tab open(String page, String fragment, int width) throws IOException {
        html = page.replace("<title>Cutset", script("reader.js") + "<title>Cutset");
        order(Map.of("address", "/page" + fragment, "width", width));
        shows("document.body.dataset.drawn", "true");
        return this;
    }

    /** The value of an expression in the page, as text. The items of a list are joined by " | ". */
    String read(String script) throws IOException {
        return order(Map.of("script", script));
    }

    Tab run(String script) throws IOException {
        read(script);
        return this;
    }

    Tab shows(String script, String expected) throws IOException {
        assertEquals(expected, read(script), script);
        return this;
    }

    /** Asserts that each of these is in the visible text of what the selector finds. */
    Tab says(String selector, String... parts) throws IOException {
        String text = read("reader.texts(`" + selector + "`)");
        Arrays.stream(parts).forEach(part -> assertTrue(text.contains(part), part + " is not in: " + text));
        return this;
    }

    Tab hasNoCollisions() throws IOException {
        return shows("reader.all('figure svg').flatMap(reader.collisions)", "");
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
        server.stop(0);
    }

    private String order(Map<String, Object> order) throws IOException {
        send(asking, new ObjectMapper().writeValueAsString(order));
        asking = next();
        String answer = new String(asking.getRequestBody().readAllBytes(), UTF_8);
        assertFalse(answer.startsWith("FAULT"), answer);
        return answer;
    }

    private HttpExchange next() throws IOException {
        try {
            HttpExchange exchange = waiting.poll(2, TimeUnit.MINUTES);
            if (exchange == null) {
                close();
                throw new IOException("the browser does not answer");
            }
            return exchange;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException(e);
        }
    }

    private static void send(HttpExchange exchange, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        exchange.getResponseHeaders().add("Content-Type", "text/html; charset=utf-8");
        exchange.getResponseHeaders().add("Cache-Control", "no-store");
        exchange.getResponseHeaders().add("Connection", "close");
        exchange.sendResponseHeaders(200, bytes.length);
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(bytes);
        }
    }

    private static String script(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Tab.class.getResourceAsStream(name), name)) {
            return "<script>" + new String(in.readAllBytes(), UTF_8) + "</script>";
        }
    }
}
