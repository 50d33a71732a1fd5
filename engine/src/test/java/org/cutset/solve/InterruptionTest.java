package org.cutset.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.cutset.exact.JunctionTree;
import org.cutset.exact.Workspace;
import org.cutset.format.Networks;
import org.cutset.network.Evidence;
import org.cutset.network.Model;
import org.cutset.network.Network;
import org.cutset.sampling.Monitor;
import org.cutset.spi.threads.Cancellation;
import org.cutset.spi.threads.Parallel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptionTest {
    private static final Network GRID = Models.grid(9, 1).network();

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void compilingAndPropagatingStopAndCanBeDoneAgain() {
        JunctionTree tree = JunctionTree.compile(GRID);
        Workspace workspace = tree.workspace();
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> JunctionTree.compile(GRID));
        assertThrows(CancellationException.class, workspace::logLikelihood);
        assertTrue(Thread.interrupted());
        assertEquals(tree.infer(Evidence.none()).logLikelihood(), workspace.logLikelihood());
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "bif", "xmlbif", "net", "uai", "bif.gz"})
    void readingAndWritingStopAndLeaveNoDraft(String suffix, @TempDir Path folder) {
        Model model = new Model(Networks.read(Path.of("../testdata/greenhouse.bif")), Evidence.none());
        Path file = folder.resolve("first." + suffix);
        Networks.write(model, file);
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> Networks.read(file));
        assertThrows(CancellationException.class, () -> Networks.write(model, folder.resolve("again." + suffix)));
        assertEquals(List.of("first." + suffix), List.of(folder.toFile().list()));
    }

    @Test
    void aSamplerStops() {
        Thread caller = Thread.currentThread();
        Monitor interrupter = new Monitor() {
            @Override
            public void progress(long draws, double maxMcse) {
                caller.interrupt();
            }
        };
        assertThrows(
                CancellationException.class,
                Solver.of(GRID).method(Method.BLOCKS).cutset(2).precision(1e-9).monitor(interrupter)::solve);
    }

    @Test
    void drawsFromIterativePeelingStop() {
        Monitor interrupter = new Monitor() {
            private int calls;

            /** The messages end after far fewer calls, so the interrupt falls among the draws. */
            @Override
            public boolean isCancelled() {
                if (++calls == 5000) {
                    Thread.currentThread().interrupt();
                }
                return false;
            }
        };
        assertThrows(
                CancellationException.class,
                Solver.of(GRID)
                        .method(Method.ITERATIVE_PEELING)
                        .cutset(2)
                        .draws(6000)
                        .monitor(interrupter)::sample);
    }

    @Test
    void workersAreInterruptedWithTheirCaller() {
        Thread caller = Thread.currentThread();
        AtomicBoolean begun = new AtomicBoolean();
        assertThrows(
                CancellationException.class,
                () -> Parallel.run(2, 2, () -> _task -> {
                    if (Thread.currentThread() != caller) {
                        begun.set(true);
                        caller.interrupt();
                    }
                    while (true) {
                        if (begun.get()) {
                            Cancellation.check();
                        }
                        Thread.yield();
                    }
                }));
    }

    @Test
    void aWorkersFailureReachesTheCaller() {
        Thread caller = Thread.currentThread();
        assertThrows(
                ArithmeticException.class,
                () -> Parallel.run(2, 2, () -> {
                    if (Thread.currentThread() != caller) {
                        throw new ArithmeticException();
                    }
                    return _task -> {};
                }));
    }
}
