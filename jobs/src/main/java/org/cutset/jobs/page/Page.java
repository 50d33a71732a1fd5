package org.cutset.jobs.page;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cutset.jobs.report.Report;
import org.cutset.spi.text.Json;
import org.jspecify.annotations.Nullable;

/**
 * One self-contained page: the result as JSON, and the scripts that draw it.
 *
 * @param arguments the command as it was typed
 * @param title the heading, or null for that of the command
 * @param warnings every warning of the run
 * @param notes what the run guessed or chose
 */
public record Page(List<String> arguments, @Nullable String title, List<String> warnings, List<String> notes) {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
                  content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">
            <title>Cutset</title>
            """;

    /** The name and version of the program. */
    public static String version() {
        return "cutset "
                + Objects.requireNonNullElse(Page.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    public void write(Report report, Writer out) throws IOException {
        out.write(HEAD + "<style>\n" + PageAssets.styles()
                + "</style>\n</head>\n<body>\n<main><noscript>This page is drawn by its own JavaScript, "
                + "which is turned off.</noscript></main>\n");
        out.write("<script id=\"data\" type=\"application/json\">");
        writeData(report, new WithoutTags(out));
        out.write("</script>\n<!-- D3's licence:\n" + PageAssets.licence() + "-->\n");
        for (String script : PageAssets.scripts()) {
            out.write("<script>\n" + script + "</script>\n");
        }
        out.write("<script>\n" + PageAssets.resource("report/main.js") + "</script>\n</body>\n</html>\n");
    }

    /** Writes the JSON that the scripts draw. */
    public void writeData(Report report, Writer out) throws IOException {
        Json.write(out, false, json -> {
            json.writeStringField("page", arguments.get(0));
            json.writeStringField("version", version());
            json.writeStringField(
                    "command", arguments.stream().map(Page::quoted).collect(Collectors.joining(" ", "cutset ", "")));
            json.writeStringField("title", title);
            Json.writeStrings(json, "warnings", warnings);
            Json.writeStrings(json, "notes", notes);
            report.writeModel(json);
            json.writeObjectFieldStart("result");
            report.writePage(json);
            json.writeEndObject();
        });
    }

    /** A word as a shell would read it back. */
    private static String quoted(String word) {
        return word.matches("[\\w./,=:@%+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    /** Escapes every opening bracket, which JSON has only inside strings, so that no text can end its script. */
    private static final class WithoutTags extends Writer {
        private final Writer out;

        WithoutTags(Writer out) {
            this.out = out;
        }

        @Override
        public void write(char[] text, int from, int length) throws IOException {
            out.write(new String(text, from, length).replace("<", "\\u003c"));
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
