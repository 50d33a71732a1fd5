package org.cutset.pedigree.internal.linked;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicBoolean;
import org.cutset.LimitExceededException;
import org.junit.jupiter.api.Test;

class TaskMemoryTest {
    @Test
    void aTaskWaitsUntilThereIsRoomForIt() throws InterruptedException {
        TaskMemory memory = new TaskMemory(600, 1000);
        AtomicBoolean hasRun = new AtomicBoolean();
        Thread second = new Thread(() -> memory.run(() -> hasRun.getAndSet(true)));
        boolean ranBeside = memory.run(() -> {
            second.start();
            while (second.isAlive() && second.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            return hasRun.get();
        });
        second.join();
        assertFalse(ranBeside);
        assertTrue(hasRun.get());
    }

    @Test
    void aTaskThatOutgrowsAWorkersHeapIsRefused() {
        TaskMemory memory = new TaskMemory(Runtime.getRuntime().maxMemory(), Long.MAX_VALUE);
        String message = assertThrows(LimitExceededException.class, () -> memory.run(() -> 1))
                .getMessage();
        assertTrue(message.contains("give the workers more memory"), message);
    }
}
