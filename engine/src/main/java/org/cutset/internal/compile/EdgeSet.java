package org.cutset.internal.compile;

/** Answers "are these two joined?" in constant time: by a bit matrix on a small graph, by hashing on a large one. */
final class EdgeSet {
    private static final int LARGEST_MATRIX = 8192;

    private final int rowWords;
    private long[] words;
    private int count;

    EdgeSet(int vertices) {
        boolean matrix = vertices <= LARGEST_MATRIX;
        rowWords = matrix ? vertices / Long.SIZE + 1 : 0;
        words = new long[matrix ? rowWords * vertices : 4 * Integer.highestOneBit(vertices)];
    }

    EdgeSet(EdgeSet other) {
        rowWords = other.rowWords;
        words = other.words.clone();
        count = other.count;
    }

    boolean isHashed() {
        return rowWords == 0;
    }

    boolean contains(int a, int b) {
        if (rowWords > 0) {
            return (words[a * rowWords + (b >>> 6)] & 1L << b) != 0;
        }
        return words[slot(key(a, b))] != 0;
    }

    void add(int a, int b) {
        if (rowWords > 0) {
            words[a * rowWords + (b >>> 6)] |= 1L << b;
            words[b * rowWords + (a >>> 6)] |= 1L << a;
            return;
        }
        if (2 * ++count > words.length) {
            long[] old = words;
            words = new long[2 * old.length];
            for (long key : old) {
                if (key != 0) {
                    words[slot(key)] = key;
                }
            }
        }
        words[slot(key(a, b))] = key(a, b);
    }

    /** Never 0, which marks a free slot, since the ends differ. */
    private static long key(int a, int b) {
        return (long) Math.min(a, b) << 32 | Math.max(a, b);
    }

    private int slot(long key) {
        int mask = words.length - 1;
        int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> 32) & mask;
        while (words[slot] != 0 && words[slot] != key) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }
}
