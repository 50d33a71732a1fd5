package org.cutset.server.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.cutset.jobs.page.PageAssets;
import org.cutset.server.limits.Refusal;
import org.eclipse.jetty.http.HttpStatus;

/** The files of the live page. */
public final class LivePage {
    /** The last one runs the others. */
    private static final List<String> SCRIPTS = List.of(
            "client",
            "state",
            "forms",
            "answer",
            "problems",
            "files",
            "roles",
            "reading",
            "herdbook",
            "graph",
            "network",
            "main");

    private static final Set<String> EXAMPLES = Set.of("kennel.csv", "blood-groups.json", "greenhouse.bif");

    private LivePage() {}

    public static byte[] html() throws IOException {
        return resource("live.html");
    }

    public static byte[] icon() throws IOException {
        return resource("icon.svg");
    }

    public static byte[] styles() throws IOException {
        return (PageAssets.styles() + new String(resource("live.css"), UTF_8)).getBytes(UTF_8);
    }

    /** All scripts as one. */
    public static byte[] script() throws IOException {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.write(("\"use strict\";\n/* D3's licence:\n" + PageAssets.licence() + "*/\n").getBytes(UTF_8));
        all.write(String.join("\n", PageAssets.scripts()).getBytes(UTF_8));
        for (String name : SCRIPTS) {
            all.write(resource("live/" + name + ".js"));
        }
        return all.toByteArray();
    }

    public static byte[] example(String name) throws IOException {
        if (!EXAMPLES.contains(name)) {
            throw new Refusal(HttpStatus.NOT_FOUND_404, "there is no such example");
        }
        return resource("examples/" + name);
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(LivePage.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}
