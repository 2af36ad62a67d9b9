package interdict.problem;

import java.util.Arrays;

/** A binary heap of indices. Boxing them for a PriorityQueue would take five times the memory. */
final class KnapsackHeap {
  /** A strict order on indices. */
  interface Order {
    boolean before(int a, int b);
  }

  private final Order order;
  private int[] heap;
  private int size;

  /** Takes over the array, and orders it in linear time. */
  KnapsackHeap(int[] indices, Order order) {
    this.order = order;
    heap = indices;
    size = indices.length;
    for (int place = size / 2 - 1; place >= 0; place--) {
      sink(place, heap[place]);
    }
  }

  KnapsackHeap(Order order) {
    this(new int[0], order);
  }

  boolean isEmpty() {
    return size == 0;
  }

  int size() {
    return size;
  }

  /** The index at a place below {@link #size}, to visit all of them in no particular order. */
  int at(int place) {
    return heap[place];
  }

  int peek() {
    return heap[0];
  }

  int pop() {
    int first = heap[0];
    sink(0, heap[--size]);
    return first;
  }

  void push(int index) {
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, Math.max(32, 2 * size));
    }
    int place = size++;
    while (place > 0 && order.before(index, heap[(place - 1) / 2])) {
      heap[place] = heap[(place - 1) / 2];
      place = (place - 1) / 2;
    }
    heap[place] = index;
  }

  private void sink(int place, int index) {
    while (place < size / 2) {
      int child = 2 * place + 1;
      if (child + 1 < size && order.before(heap[child + 1], heap[child])) {
        child++;
      }
      if (!order.before(heap[child], index)) {
        break;
      }
      heap[place] = heap[child];
      place = child;
    }
    heap[place] = index;
  }
}
