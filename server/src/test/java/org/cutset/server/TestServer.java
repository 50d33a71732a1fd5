package org.cutset.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.cutset.server.limits.ServerLimits;

/** A server in this process, which fails its test if it meets a bug, or leaves a file behind. */
public final class TestServer implements AutoCloseable {
    public static final ServerLimits USUAL = ServerLimits.of(1 << 29, 2);

    /** Options under which a sampler goes on until it is stopped. */
    public static final String ENDLESS = "{'method': 'scalar-gibbs', 'precision': 1e-9, 'timeLimit': '10min'}";

    public final Client client;
    private final Path folder;
    private final Server server;
    private final List<Throwable> bugs = Collections.synchronizedList(new ArrayList<>());

    public TestServer(ServerLimits limits) throws IOException {
        folder = Files.createTempDirectory("cutset-test");
        server = new Server(limits, folder, () -> (_command, _option) -> Optional.empty(), bugs::add);
        client = new Client(server.listen(0));
    }

    /** One with other limits on its work. */
    public static TestServer withWork(long memory, int requests, int longJobs, Duration brief) throws IOException {
        ServerLimits.Work work = new ServerLimits.Work(memory, 2, requests, longJobs, brief);
        return new TestServer(
                new ServerLimits(USUAL.bodyBytes(), USUAL.diskBytes(), USUAL.models(), USUAL.results(), work));
    }

    public void preload(String... names) {
        server.preload(
                Arrays.stream(names).map(name -> Path.of("../testdata", name)).toList());
    }

    /** The names of the working files. */
    public List<String> files() {
        return List.of(folder.toFile().listFiles()[0].list());
    }

    @Override
    public void close() throws IOException {
        server.close();
        Files.delete(folder);
        if (!bugs.isEmpty()) {
            throw new AssertionError("the server met a bug", bugs.get(0));
        }
    }
}
