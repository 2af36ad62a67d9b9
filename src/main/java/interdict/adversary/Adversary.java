package interdict.adversary;

import java.util.Arrays;
import java.util.Comparator;

/** The worst attack on a set of items: fail as many as the budget pays for. */
public final class Adversary {
  private Adversary() {}

  /**
   * The chosen items that fail: the lightest go first, and ties go to the lower index.
   *
   * @return indices from 0, ascending
   */
  public static int[] attack(long[] weights, int[] chosen, long budget) {
    int[] order =
        Arrays.stream(chosen)
            .sorted()
            .boxed()
            .sorted(Comparator.comparingLong(i -> weights[i]))
            .mapToInt(i -> i)
            .toArray();
    int count = 0;
    for (long left = budget; count < order.length && weights[order[count]] <= left; count++) {
      left -= weights[order[count]];
    }
    return Arrays.stream(order, 0, count).sorted().toArray();
  }
}
