package interdict.adversary;

import java.util.SplittableRandom;

/**
 * The weighted selection that the paper cites (Korte and Vygen, Combinatorial Optimization, section
 * 17.1). The book's pivot is the exact median. This one is random, as is usual in practice, so the
 * linear time is expected and not guaranteed.
 */
final class QuickselectEngine implements Engine {
  private final long[] weights;
  private final long[] values;
  private final SplittableRandom random = new SplittableRandom(1);
  private long threshold;

  QuickselectEngine(long[] weights) {
    this.weights = weights;
    values = new long[weights.length];
  }

  @Override
  public int count(int[] chosen, long budget) {
    long[] values = this.values;
    Engine.gather(weights, chosen, values);
    // Everything before "from" fails, and everything from "to" on survives.
    int from = 0;
    int to = chosen.length;
    threshold = ABOVE_ALL;
    while (from < to) {
      long pivot = values[random.nextInt(from, to)];
      int lighterEnd = from;
      int heavierStart = to;
      long lighterWeight = 0;
      for (int i = from; i < heavierStart; ) {
        long value = values[i];
        if (value < pivot) {
          lighterWeight += value;
          values[lighterEnd++] = value;
          i++;
        } else if (value > pivot) {
          values[i] = values[--heavierStart];
          values[heavierStart] = value;
        } else {
          i++;
        }
      }
      long equalWeight = pivot * (heavierStart - lighterEnd);
      if (lighterWeight > budget) {
        threshold = pivot;
        to = lighterEnd;
      } else if (lighterWeight + equalWeight > budget) {
        threshold = pivot;
        return lighterEnd + (int) ((budget - lighterWeight) / pivot);
      } else {
        budget -= lighterWeight + equalWeight;
        from = heavierStart;
      }
    }
    return from;
  }

  @Override
  public long threshold() {
    return threshold;
  }
}
