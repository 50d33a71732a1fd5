package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Checkstyle holds the Java to this width, and this holds the rest of the code. */
class LineWidthTest {
    @Test
    void noLineOfAScriptAStyleSheetOrABuildFilePasses120Columns() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(".."))) {
            files = all.filter(Files::isRegularFile)
                    .filter(file -> !file.toString().matches(".*[/\\\\](target|\\.git)[/\\\\].*"))
                    .filter(file -> file.getFileName()
                            .toString()
                            .matches("cutset|run|(pom|archive|checkstyle)\\.xml|.*\\.(js|css|schema\\.json)"))
                    .toList();
        }
        assertTrue(files.contains(Path.of("..", "pom.xml")));
        List<String> wide = new ArrayList<>();
        for (Path file : files) {
            Files.readAllLines(file).stream()
                    .filter(line -> line.length() > 120)
                    .forEach(line -> wide.add(file + ": " + line));
        }
        assertEquals(List.of(), wide);
    }
}
