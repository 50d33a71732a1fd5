package org.cutset.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A headless browser, and how to start it so that it talks to the tests' own server alone. */
enum Browser {
    CHROMIUM("chromium", "google-chrome") {
        @Override
        List<String> arguments(Path profile, int port) {
            List<String> words = new ArrayList<>(List.of(
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--window-size=1500,1000",
                    "--proxy-server=127.0.0.1:" + port,
                    "--user-data-dir=" + profile));
            if (System.getProperty("user.name").equals("root")) {
                words.add("--no-sandbox");
            }
            return words;
        }
    },

    FIREFOX("firefox-esr", "firefox") {
        @Override
        List<String> arguments(Path profile, int port) throws IOException {
            Stream<String> off = Stream.of(
                            "app.normandy.enabled",
                            "app.update.auto",
                            "browser.region.update.enabled",
                            "browser.safebrowsing.malware.enabled",
                            "browser.safebrowsing.phishing.enabled",
                            "datareporting.healthreport.uploadEnabled",
                            "datareporting.policy.dataSubmissionEnabled",
                            "dom.push.connection.enabled",
                            "extensions.update.enabled",
                            "media.gmp-manager.updateEnabled",
                            "network.captive-portal-service.enabled",
                            "network.connectivity-service.enabled",
                            "network.proxy.allow_bypass",
                            "network.proxy.failover_direct",
                            "toolkit.telemetry.unified")
                    .map(name -> "'" + name + "', false");
            Stream<String> proxy = Stream.of(
                    "'network.proxy.type', 1",
                    "'network.proxy.http', '127.0.0.1'",
                    "'network.proxy.http_port', " + port,
                    "'network.proxy.ssl', '127.0.0.1'",
                    "'network.proxy.ssl_port', " + port);
            Files.write(
                    profile.resolve("user.js"),
                    Stream.concat(off, proxy)
                            .map(setting -> "user_pref(" + setting + ");")
                            .toList());
            return List.of(
                    "--headless", "--no-remote", "--width=1500", "--height=1000", "--profile", profile.toString());
        }
    };

    private final String command;
    private final String otherCommand;

    Browser(String command, String otherCommand) {
        this.command = command;
        this.otherCommand = otherCommand;
    }

    abstract List<String> arguments(Path profile, int port) throws IOException;

    /** Skips the test if this browser is not installed. */
    Path program() {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> Stream.of(command, otherCommand).map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
        if (found.isEmpty()) {
            System.err.println("skipping a test of the HTML page: there is no " + command + " on the PATH");
        }
        assumeTrue(found.isPresent(), "there is no " + command + " on the PATH");
        return found.orElseThrow();
    }
}
