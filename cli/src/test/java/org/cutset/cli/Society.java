package org.cutset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A small herdbook whose answers can be worked out by hand, for the tests of a breed society's options. */
abstract class Society {
    /** Rex and Bella had the affected Pip. Their other pups, Sam and Tia, were mated to strangers. */
    static final String HERDBOOK = """
            id,sire,dam,sex,born,name
            Rex,0,0,M,2010-03-01,=Rex
            Bella,0,0,F,2010-11-20,"Bella, the first"
            Pip,Rex,Bella,M,2012-05-05,Pip
            Sam,Rex,Bella,M,2012-05-05,Sam
            Tia,Rex,Bella,F,2012-12-31,Tia
            Uwe,Sam,0,M,2014-01-15,Uwe
            Vic,Otto,Tia,M,,Vic
            """;

    Path folder;

    @BeforeEach
    void start(@TempDir Path scratch) throws IOException {
        folder = scratch;
        write("herdbook.csv", HERDBOOK);
        write("affected.csv", "id,phenotype\nPip,affected\n");
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The command with the herdbook and the list of the affected, at a frequency of 0.1. */
    String infer(String options) {
        return "infer " + folder.resolve("herdbook.csv") + " --recessive 0.1 --observations "
                + folder.resolve("affected.csv") + (options.isEmpty() ? "" : " " + options);
    }

    /** The IDs of the CSV's rows, in order. */
    List<String> ids(String options, Object... more) {
        Cli run = Cli.run(infer("--format csv " + options), more);
        assertEquals(0, run.status(), run.err());
        return run.out()
                .lines()
                .skip(1)
                .map(line -> line.substring(0, line.indexOf(',')))
                .toList();
    }

    static double carrier(JsonNode result, String id) {
        return result.get("marginals").get(id).get("A/a").asDouble();
    }
}
