package org.cutset.spi.mcmc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One chain's draws of some numbers. When it is full, every other draw is dropped, so its memory is bounded. */
public final class Trace {
    private static final int MOST_DRAWS = 1 << 17;
    private static final int FEWEST_DRAWS = 512;
    private static final int MOST_VALUES = 1 << 22;

    private final int width;
    private final int capacity;
    private final List<double[]> rows = new ArrayList<>();
    private long seen;
    private long stride = 1;

    public Trace(int width) {
        this.width = width;
        capacity = Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, MOST_VALUES / width / 2 * 2));
    }

    /** Counts a draw, and asks for its numbers if it is to be kept. */
    public void add(Supplier<double[]> draw) {
        if (seen++ % stride != 0) {
            return;
        }
        if (rows.size() == capacity) {
            IntStream.range(0, capacity / 2).forEach(i -> rows.set(i, rows.get(2 * i)));
            rows.subList(capacity / 2, capacity).clear();
            stride *= 2;
        }
        rows.add(draw.get());
    }

    /** The draws that were counted. */
    public long seen() {
        return seen;
    }

    /** One of so many draws is kept. */
    public long stride() {
        return stride;
    }

    /** One number's values among the first draws, at a stride that is a multiple of this trace's. */
    public double[] column(int column, long draws, long atStride) {
        double[] values = new double[(int) ((draws + atStride - 1) / atStride)];
        Arrays.setAll(values, i -> rows.get((int) (i * atStride / stride))[column]);
        return values;
    }

    public void saveOrRestore(SavedState saved) {
        seen = saved.saveOrRestore(seen);
        stride = saved.saveOrRestore(stride);
        for (int row = 0; row < (seen + stride - 1) / stride; row++) {
            if (row == rows.size()) {
                rows.add(new double[width]);
            }
            saved.saveOrRestore(rows.get(row));
        }
    }
}
