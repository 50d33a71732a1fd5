package org.cutset.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.cutset.Enumeration;
import org.cutset.InvalidInputException;
import org.cutset.RandomNetworks;
import org.cutset.network.Evidence;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.network.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
    @TempDir
    Path folder;

    private Model again(Model model, String suffix) {
        Path file = folder.resolve("n." + suffix);
        Path findings = Networks.write(model, file).orElse(null);
        Model read = Networks.readModel(file, ReadOptions.defaults());
        return findings == null
                ? read
                : new Model(read.network(), Networks.readEvidence(findings, read.network(), ReadOptions.defaults()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "bif", "xmlbif", "net", "uai", "bif.gz"})
    void everyBitOfEveryTableComesBack(String suffix) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 30; trial++) {
            Network network = RandomNetworks.network(random, 1 + trial % 8, 3, 0.2);
            Network read = again(new Model(network, Evidence.none()), suffix).network();
            for (int v = 0; v < network.variables().size(); v++) {
                assertArrayEquals(
                        Scratch.table(network, network.variables().get(v).name()),
                        Scratch.table(read, read.variables().get(v).name()));
            }
            if (!suffix.equals("uai")) {
                assertEquals(network.variables(), read.variables());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "bif", "xmlbif", "net", "uai"})
    void theFindingsKeepTheirProbability(String suffix) {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 30; trial++) {
            Network network = RandomNetworks.network(random, 5, 3, 0);
            Evidence evidence = RandomNetworks.evidence(random, network, 1 + trial % 3);
            Model read = again(new Model(network, evidence), suffix);
            assertEquals(
                    new Enumeration(network, evidence).total(),
                    new Enumeration(read.network(), read.evidence()).total(),
                    1e-13);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "bif", "xmlbif", "net"})
    void awkwardNamesComeBack(String suffix) {
        List<String> names = List.of(
                "node",
                "node_0",
                "table",
                "a b",
                "A/a",
                "x//y",
                "/*",
                "50%",
                "<5 & >2",
                "(a, b);",
                "{",
                "|",
                "Müller",
                "犬",
                "back\\slash\\",
                "007",
                "<!DOCTYPE",
                "]]>");
        NetworkBuilder builder = Network.builder().variable("all", names);
        double[] first = new double[names.size()];
        first[0] = 1;
        builder.table("all", List.of(), first);
        for (int i = 0; i < names.size(); i++) {
            builder.variable(names.get(i), names.get(i));
            builder.table(names.get(i), names.subList(Math.max(0, i - 1), i), 1);
        }
        Network network = builder.build();
        assertEquals(
                network.variables(),
                again(new Model(network, Evidence.none()), suffix).network().variables());
    }

    @Test
    void aFormatThatCannotHoldTheModelLeavesNoFile() {
        Network quoted = Network.builder()
                .variable("6\"", "a")
                .table("6\"", List.of(), 1)
                .build();
        Network markov = Network.builder()
                .variable("x", "a", "b")
                .factor(List.of("x"), 2, 3)
                .build();
        Path file = folder.resolve("n.bif");
        for (Network network : List.of(quoted, markov)) {
            Model model = new Model(network, Evidence.none());
            String message = assertThrows(InvalidInputException.class, () -> Networks.write(model, file))
                    .getMessage();
            assertTrue(message.contains("JSON"), message);
            assertFalse(Files.exists(file));
            assertArrayEquals(
                    network.factors().get(0).table().toArray(),
                    again(model, "json").network().factors().get(0).table().toArray());
        }
    }
}
