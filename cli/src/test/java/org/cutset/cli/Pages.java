package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Makes pages and opens them. All classes of tests share its browsers, and each command runs once. */
final class Pages implements BeforeAllCallback {
    static final int WIDE = 1400;
    static final int NARROW = 390;

    private static final Map<Browser, Tab> TABS = new EnumMap<>(Browser.class);
    private static final Map<String, String> MADE = new HashMap<>();
    private static final Path FOLDER = Path.of(
                    "target", "pages", Long.toString(ProcessHandle.current().pid()))
            .toAbsolutePath();

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        Files.createDirectories(FOLDER);
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Pages.class, _key ->
                (AutoCloseable) Pages::closeAll);
    }

    private static void closeAll() throws IOException {
        TABS.values().forEach(Tab::close);
        TABS.clear();
        try (Stream<Path> files = Files.walk(FOLDER)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    /** Writes an input, and gives the word by which a command names it. */
    static String file(String name, String text) throws IOException {
        return Path.of("")
                .toAbsolutePath()
                .relativize(Files.writeString(FOLDER.resolve(name), text))
                .toString();
    }

    static Tab open(Browser browser, String command) throws IOException {
        return open(browser, command, "", WIDE);
    }

    static Tab open(Browser browser, String command, String fragment, int width) throws IOException {
        return tab(browser).open(made(command), fragment, width);
    }

    /** Opens a page whose {@code data} a script has changed. */
    static Tab patched(Browser browser, String command, String patch) throws IOException {
        String script = "<script>{ const held = document.getElementById('data'), data = JSON.parse(held.textContent);"
                + patch + "; held.textContent = JSON.stringify(data); }</script>";
        return tab(browser).open(made(command).replace("<!-- D3's", script + "<!-- D3's"), "", WIDE);
    }

    private static Tab tab(Browser browser) throws IOException {
        Tab tab = TABS.get(browser);
        if (tab == null) {
            tab = new Tab(browser, FOLDER.resolve(browser.name()));
            TABS.put(browser, tab);
        }
        return tab;
    }

    private static String made(String command) throws IOException {
        String html = MADE.get(command);
        if (html == null) {
            Path page = FOLDER.resolve("page.html");
            Cli run = Cli.run(command + " -o", page);
            assertEquals(0, run.status(), run.err());
            html = Files.readString(page);
            MADE.put(command, html);
        }
        return html;
    }
}
