package org.cutset.benchmarks.verdicts;

import org.cutset.sampling.Monitor;

/** Ends a run after so many draws, as a time limit would, but alike on every machine. */
final class DrawLimit implements Monitor {
    private final long most;
    private volatile boolean isReached;

    DrawLimit(long most) {
        this.most = most;
    }

    @Override
    public void progress(long draws, double maxMcse) {
        isReached = draws >= most;
    }

    @Override
    public boolean isCancelled() {
        return isReached;
    }
}
