package org.netlife.solver.internal.graph;

import java.util.Arrays;

/** A binary heap of nodes, ordered by distances that the caller owns and only lowers. */
final class NodeQueue {
  private final double[] distance;
  private final int[] heap;
  private final int[] slotOf;
  private int size;

  NodeQueue(double[] distance) {
    this.distance = distance;
    heap = new int[distance.length];
    slotOf = new int[distance.length];
    Arrays.fill(slotOf, -1);
  }

  boolean isEmpty() {
    return size == 0;
  }

  void addOrRaise(int node) {
    int slot = slotOf[node] < 0 ? size++ : slotOf[node];
    while (slot > 0 && distance[heap[(slot - 1) / 2]] > distance[node]) {
      place(heap[(slot - 1) / 2], slot);
      slot = (slot - 1) / 2;
    }
    place(node, slot);
  }

  int removeNearest() {
    int nearest = heap[0];
    int last = heap[--size];
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && distance[heap[child + 1]] < distance[heap[child]]) {
        child++;
      }
      if (distance[heap[child]] >= distance[last]) {
        break;
      }
      place(heap[child], slot);
      slot = child;
    }
    place(last, slot);
    slotOf[nearest] = -1;
    return nearest;
  }

  private void place(int node, int slot) {
    heap[slot] = node;
    slotOf[node] = slot;
  }
}
