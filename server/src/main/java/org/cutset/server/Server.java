package org.cutset.server;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardProtocolFamily;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.cutset.InvalidInputException;
import org.cutset.LimitExceededException;
import org.cutset.server.files.SentFiles;
import org.cutset.server.files.Spool;
import org.cutset.server.files.WorkFolder;
import org.cutset.server.http.Bodies;
import org.cutset.server.http.Guard;
import org.cutset.server.http.Router;
import org.cutset.server.limits.Refusal;
import org.cutset.server.limits.ServerLimits;
import org.cutset.server.openapi.Descriptions;
import org.cutset.server.openapi.OpenApi;
import org.cutset.server.service.Jobs;
import org.cutset.server.service.Models;
import org.cutset.server.store.ReadingCache;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The server, which listens on the loopback address alone. Closing it cancels its jobs, and removes its files. */
public final class Server implements AutoCloseable {
    private static final String ADDRESS = "127.0.0.1";

    /** Beside one for each request that waits or runs, for bodies on their way and for those who wait on a job. */
    private static final int SPARE_THREADS = 72;

    private static final int BACKLOG = 512;
    private static final int STOP_MILLIS = 2000;

    private final WorkFolder folder;
    private final Jobs jobs;
    private final Models models;
    private final Guard guard = new Guard();
    private final org.eclipse.jetty.server.Server jetty;
    private final ServerLimits limits;

    /**
     * Makes a server that does not listen yet.
     *
     * @param temporary where its folder of working files is made
     * @param bugs hears of each fault that is no refusal
     */
    public Server(ServerLimits limits, Path temporary, Supplier<Descriptions> descriptions, Consumer<Throwable> bugs) {
        this.limits = limits;
        folder = new WorkFolder(temporary, limits.diskBytes());
        ReadingCache cache = new ReadingCache(limits.cacheBytes());
        jobs = new Jobs(limits, folder, cache, bugs);
        models = new Models(limits, cache, jobs);
        QueuedThreadPool threads = new QueuedThreadPool(limits.work().requests() + SPARE_THREADS);
        threads.setName("cutset-http");
        threads.setStopTimeout(STOP_MILLIS);
        jetty = new org.eclipse.jetty.server.Server(threads);
        Bodies bodies = new Bodies(folder, limits.bodyBytes());
        jetty.setHandler(new GracefulHandler(
                new Router(guard, bodies, models, jobs, () -> OpenApi.document(descriptions.get()), bugs)));
        jetty.setErrorHandler(Router::handleError);
        jetty.setStopTimeout(STOP_MILLIS);
    }

    /** Copies some files of this computer as a model, of which the first is the model itself. */
    public void preload(List<Path> paths) {
        try (SentFiles files = new SentFiles()) {
            for (Path path : paths) {
                Spool copy = folder.newSpool(path.toString(), limits.models().bytes());
                files.add(SentFiles.plain(path), copy.fill(out -> Files.copy(path, out)));
            }
            models.preload(files);
        } catch (IOException e) {
            throw new InvalidInputException(paths.get(0) + ": the model cannot be copied: " + e.getMessage(), e);
        } catch (Refusal e) {
            throw new LimitExceededException(e.details().detail());
        }
    }

    /**
     * Starts to answer, and returns the address of the page, which ends in the token.
     *
     * @param port 0 for any that is free
     * @throws IOException if the port cannot be had; another may then be tried
     */
    public String listen(int port) throws IOException {
        ServerSocketChannel channel = ServerSocketChannel.open(StandardProtocolFamily.INET);
        try {
            channel.bind(new InetSocketAddress(InetAddress.getAllByName(ADDRESS)[0], port), BACKLOG);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        ServerConnector connector = new ServerConnector(jetty, 1, 1, new HttpConnectionFactory(http));
        connector.setShutdownIdleTimeout(100);
        connector.open(channel);
        jetty.addConnector(connector);
        LifeCycle.start(jetty);
        return "http://" + ADDRESS + ":" + channel.socket().getLocalPort() + "/#token=" + guard.token();
    }

    @Override
    public void close() {
        try (folder) {
            jobs.close();
            LifeCycle.stop(jetty);
        } catch (RuntimeException e) {
            // A client that is still sending has kept its request open past the time to stop.
        }
    }
}
