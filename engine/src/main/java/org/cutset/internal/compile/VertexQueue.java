package org.cutset.internal.compile;

import java.util.Arrays;

/** A binary heap of vertices whose scores change. The least score comes first. */
public final class VertexQueue {
    private final int[] heap;
    private final int[] slotOf;
    private final double[] scores;
    private int size;

    public VertexQueue(int vertices) {
        heap = new int[vertices];
        slotOf = new int[vertices];
        scores = new double[vertices];
        Arrays.fill(slotOf, -1);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int first() {
        return heap[0];
    }

    public double score(int vertex) {
        return scores[vertex];
    }

    /** Adds the vertex, or moves it if it is there. */
    public void put(int vertex, double score) {
        if (slotOf[vertex] < 0) {
            slotOf[vertex] = size++;
        } else if (scores[vertex] == score) {
            return;
        }
        scores[vertex] = score;
        settle(vertex, slotOf[vertex]);
    }

    public void remove(int vertex) {
        int slot = slotOf[vertex];
        if (slot >= 0) {
            slotOf[vertex] = -1;
            if (slot < --size) {
                settle(heap[size], slot);
            }
        }
    }

    private void settle(int vertex, int start) {
        double score = scores[vertex];
        int slot = start;
        while (slot > 0 && scores[heap[(slot - 1) / 2]] > score) {
            place(heap[(slot - 1) / 2], slot);
            slot = (slot - 1) / 2;
        }
        for (int child = 2 * slot + 1; child < size; child = 2 * slot + 1) {
            int least = child + 1 < size && scores[heap[child + 1]] < scores[heap[child]] ? child + 1 : child;
            if (scores[heap[least]] >= score) {
                break;
            }
            place(heap[least], slot);
            slot = least;
        }
        place(vertex, slot);
    }

    private void place(int vertex, int slot) {
        heap[slot] = vertex;
        slotOf[vertex] = slot;
    }
}
