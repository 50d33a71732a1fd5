package org.cutset.pedigree.internal.columns;

/** A map from keys other than 0 to numbers, by open addressing, so that millions of cells cost no objects. */
final class KeyIndex {
    private long[] keys;
    private int[] numbers;
    private int size;

    /** An index that holds so many keys before it has to grow. */
    KeyIndex(int expected) {
        keys = new long[2 * Integer.highestOneBit(2 * Math.max(4, expected) - 1)];
        numbers = new int[keys.length];
    }

    int size() {
        return size;
    }

    /** The number of a key, or -1. */
    int find(long key) {
        int slot = slot(key);
        return keys[slot] == 0 ? -1 : numbers[slot];
    }

    /** The number of a key, which becomes this one if the key is new. */
    int add(long key, int number) {
        int slot = slot(key);
        if (keys[slot] != 0) {
            return numbers[slot];
        }
        keys[slot] = key;
        numbers[slot] = number;
        if (2 * ++size > keys.length) {
            grow();
        }
        return number;
    }

    private int slot(long key) {
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.numberOfLeadingZeros(keys.length) + 1));
        while (keys[slot] != 0 && keys[slot] != key) {
            slot = (slot + 1) & (keys.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldNumbers = numbers;
        keys = new long[2 * oldKeys.length];
        numbers = new int[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] != 0) {
                int slot = slot(oldKeys[old]);
                keys[slot] = oldKeys[old];
                numbers[slot] = oldNumbers[old];
            }
        }
    }
}
