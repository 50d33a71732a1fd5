package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.cutset.cli.terminal.Terminal;

/** One run of the command, in this process. */
record Cli(int status, String out, String err) {
    /** Splits at spaces; a word that starts with @ is a file in testdata. */
    static Cli run(String line, Object... more) {
        Stream<String> words = Arrays.stream(line.split(" ")).map(word -> word.replaceFirst("^@", "../testdata/"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(out, err),
                Stream.concat(words, Arrays.stream(more).map(Object::toString)).toArray(String[]::new));
        return new Cli(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static JsonNode json(String line, Object... more) throws IOException {
        Cli run = run(
                line,
                Stream.concat(Arrays.stream(more), Stream.of("--format", "json"))
                        .toArray());
        assertEquals(0, run.status(), run.err());
        return new ObjectMapper().readTree(run.out());
    }

    void assertRefused(int expected, String... mentions) {
        assertEquals(expected, status, err);
        assertEquals("", out);
        assertFalse(err.contains("\tat "), err);
        Arrays.stream(mentions).forEach(word -> assertTrue(err.contains(word), err));
    }

    /** The command in a process of its own, for what needs real streams or other options of the JVM. */
    static ProcessBuilder process(String jvmOption, Object... arguments) {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                jvmOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        return new ProcessBuilder(Stream.concat(java, Arrays.stream(arguments).map(Object::toString))
                .toList());
    }

    /** Runs a process that says too little on standard error to fill a pipe. */
    static Cli of(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Cli(process.waitFor(), out, err);
    }
}
