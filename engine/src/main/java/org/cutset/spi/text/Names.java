package org.cutset.spi.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import org.cutset.spi.threads.Cancellation;

/**
 * Different strings, numbered from 0. Open addressing keeps a million of them from costing two million more objects.
 */
public final class Names {
    private static final int BATCH = 128;

    private final List<String> names;

    /** A name's hash in the high half, and its number plus 1 in the low; 0 in a free slot. */
    private long[] slots;

    public Names(int expected) {
        names = new ArrayList<>(expected);
        slots = new long[4 * Integer.highestOneBit(Math.max(4, expected))];
    }

    public int size() {
        return names.size();
    }

    public String get(int number) {
        return names.get(number);
    }

    public List<String> asList() {
        return Collections.unmodifiableList(names);
    }

    /** The number of a name, or -1. */
    public int find(String name) {
        return (int) slots[slot(name)] - 1;
    }

    /** The number of a name, which is added if it is new. */
    public int add(String name) {
        int slot = slot(name);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        names.add(name);
        slots[slot] = (long) name.hashCode() << 32 | names.size();
        if (2 * names.size() > slots.length) {
            grow();
        }
        return names.size() - 1;
    }

    /**
     * As {@link #add} for each of so many names. In a large table every look-up waits for memory, so each batch is
     * first touched in loops whose reads do not depend on each other, and which the processor can overlap.
     */
    public int[] addAll(int count, IntFunction<String> name) {
        int[] numbers = new int[count];
        String[] batch = new String[BATCH];
        int[] found = new int[BATCH];
        for (int start = 0; start < count; start += BATCH) {
            Cancellation.check();
            int size = Math.min(BATCH, count - start);
            for (int i = 0; i < size; i++) {
                batch[i] = name.apply(start + i);
                found[i] = batch[i].hashCode();
            }
            for (int i = 0; i < size; i++) {
                long entry = slots[home(found[i])];
                found[i] = (int) (entry >> 32) == found[i] ? (int) entry - 1 : -1;
            }
            for (int i = 0; i < size; i++) {
                found[i] = found[i] >= 0 && names.get(found[i]).length() == batch[i].length() ? found[i] : -1;
            }
            for (int i = 0; i < size; i++) {
                numbers[start + i] = found[i] >= 0 && names.get(found[i]).equals(batch[i]) ? found[i] : add(batch[i]);
            }
        }
        return numbers;
    }

    /** The same names under new numbers, one for each old number. */
    public Names renumbered(int[] numbers) {
        String[] moved = new String[numbers.length];
        for (int old = 0; old < numbers.length; old++) {
            moved[numbers[old]] = names.get(old);
        }
        Names copy = new Names(0);
        copy.names.addAll(Arrays.asList(moved));
        copy.slots = Arrays.stream(slots)
                .map(slot -> slot == 0 ? 0 : slot >> 32 << 32 | (numbers[(int) slot - 1] + 1))
                .toArray();
        return copy;
    }

    private int slot(String name) {
        int hash = name.hashCode();
        int slot = home(hash);
        while (slots[slot] != 0
                && !((int) (slots[slot] >> 32) == hash
                        && names.get((int) slots[slot] - 1).equals(name))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private int home(int hash) {
        return (hash * 0x9E3779B9) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home((int) (entry >> 32));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
