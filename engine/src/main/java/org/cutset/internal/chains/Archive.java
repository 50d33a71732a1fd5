package org.cutset.internal.chains;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Saves the state of a run, or restores it. One method of each part lists its fields for both directions. */
public final class Archive {
    private ByteBuffer bytes;
    private final boolean restores;

    private Archive(ByteBuffer bytes, boolean restores) {
        this.bytes = bytes;
        this.restores = restores;
    }

    public static Archive saving() {
        return new Archive(ByteBuffer.allocate(1 << 12), false);
    }

    public static Archive restoring(ByteBuffer saved) {
        return new Archive(saved, true);
    }

    /** What was saved. */
    public ByteBuffer saved() {
        return bytes.duplicate().flip();
    }

    /** Returns the value that it saved, or the one that it restores. */
    public long keep(long value) {
        if (restores) {
            return bytes.getLong();
        }
        reserve(Long.BYTES).putLong(value);
        return value;
    }

    public int keep(int value) {
        return (int) keep((long) value);
    }

    public double keep(double value) {
        return Double.longBitsToDouble(keep(Double.doubleToRawLongBits(value)));
    }

    /** Saves the elements, or overwrites them. */
    public void keep(double[] values) {
        Arrays.setAll(values, i -> keep(values[i]));
    }

    public void keep(int[] values) {
        for (int i = 0; i < values.length; i++) {
            if (restores) {
                values[i] = bytes.getInt();
            } else {
                reserve(Integer.BYTES).putInt(values[i]);
            }
        }
    }

    void keep(float[] values) {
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
