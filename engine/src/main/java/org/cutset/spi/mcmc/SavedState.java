package org.cutset.spi.mcmc;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The bytes of a checkpoint, as they are saved or restored. One method of each part lists its fields for both
 * directions.
 */
public final class SavedState {
    private ByteBuffer bytes;
    private final boolean restores;

    private SavedState(ByteBuffer bytes, boolean restores) {
        this.bytes = bytes;
        this.restores = restores;
    }

    public static SavedState saving() {
        return new SavedState(ByteBuffer.allocate(1 << 12), false);
    }

    public static SavedState restoring(ByteBuffer saved) {
        return new SavedState(saved, true);
    }

    /** What was saved. */
    public ByteBuffer saved() {
        return bytes.duplicate().flip();
    }

    /** Returns the value that it saved, or the one that it restores. */
    public long saveOrRestore(long value) {
        if (restores) {
            return bytes.getLong();
        }
        reserve(Long.BYTES).putLong(value);
        return value;
    }

    public int saveOrRestore(int value) {
        return (int) saveOrRestore((long) value);
    }

    public double saveOrRestore(double value) {
        return Double.longBitsToDouble(saveOrRestore(Double.doubleToRawLongBits(value)));
    }

    /** Saves the elements, or overwrites them. */
    public void saveOrRestore(double[] values) {
        Arrays.setAll(values, i -> saveOrRestore(values[i]));
    }

    public void saveOrRestore(int[] values) {
        for (int i = 0; i < values.length; i++) {
            if (restores) {
                values[i] = bytes.getInt();
            } else {
                reserve(Integer.BYTES).putInt(values[i]);
            }
        }
    }

    void saveOrRestore(float[] values) {
        for (int i = 0; i < values.length; i++) {
            if (restores) {
                values[i] = bytes.getFloat();
            } else {
                reserve(Float.BYTES).putFloat(values[i]);
            }
        }
    }

    private ByteBuffer reserve(int count) {
        if (bytes.remaining() < count) {
            bytes = ByteBuffer.allocate(bytes.capacity() + bytes.capacity() / 2).put(bytes.flip());
        }
        return bytes;
    }
}
