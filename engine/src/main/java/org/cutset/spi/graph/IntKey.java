package org.cutset.spi.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An int array as the key of a map. The array must not change afterwards. */
public record IntKey(int[] values) {
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntKey key && Arrays.equals(values, key.values);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int value : values) {
            hash = (hash + value) * 0x9E3779B9;
        }
        return hash;
    }
}
