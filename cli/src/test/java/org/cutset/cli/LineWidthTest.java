package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checkstyle holds the Java to this width, and this holds the rest of the code, and the manual. */
class LineWidthTest {
    @Test
    void noLineOfAScriptAStyleSheetOrABuildFilePasses120Columns() throws IOException {
        assertEquals(
                List.of(),
                wideLines("cutset|run|(pom|archive|checkstyle)\\.xml|.*\\.(js|css|schema\\.json)", text -> text));
    }

    /** A table's row cannot be broken, and an example shows a command's output as it is. */
    @Test
    void noLineOfProsePasses120Columns() throws IOException {
        assertEquals(List.of(), wideLines(".*\\.md", text -> text.replaceAll("(?ms)^```.*?^```|^\\|.*?$", "")));
    }

    private static List<String> wideLines(String names, UnaryOperator<String> checkedPart) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(".."))) {
            files = all.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().matches(".*[/\\\\](target|\\.git)[/\\\\].*"))
                    .filter(file -> file.getFileName().toString().matches(names))
                    .toList();
        }
        assertTrue(files.size() > 10, files::toString);
        List<String> wide = new ArrayList<>();
        for (Path file : files) {
            checkedPart
                    .apply(Files.readString(file))
                    .lines()
                    .filter(line -> line.length() > 120)
                    .forEach(line -> wide.add(file + ": " + line));
        }
        return wide;
    }
}
