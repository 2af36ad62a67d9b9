package interdict.adversary;

import java.util.Arrays;

/** The obvious method, and so the yardstick: gather, sort, scan. */
final class SortEngine implements Engine {
  private final long[] weights;
  private final long[] values;
  private long threshold;

  SortEngine(long[] weights) {
    this.weights = weights;
    values = new long[weights.length];
  }

  @Override
  public int count(int[] chosen, long budget) {
    Engine.gather(weights, chosen, values);
    Arrays.sort(values, 0, chosen.length);
    int failed = 0;
    while (failed < chosen.length && values[failed] <= budget) {
      budget -= values[failed++];
    }
    threshold = failed < chosen.length ? values[failed] : ABOVE_ALL;
    return failed;
  }

  @Override
  public long threshold() {
    return threshold;
  }
}
