package interdict.adversary;

import java.util.Arrays;

/**
 * The default: linear in the worst case, and usually one pass over the chosen weights. It learns
 * nothing ahead of time but the largest weight.
 *
 * <p>Small weights are counted in a histogram. For a large set of other weights, a sample brackets
 * the weight at which the budget runs out (after Floyd and Rivest, 1975), and one pass adds up what
 * lies below the bracket and collects what lies inside. {@link RadixSelection} does the rest, or
 * everything if the set is small or the sample misled.
 */
final class LinearEngine implements Engine {
  private static final int HISTOGRAM_LIMIT = 1 << 11;
  private static final int FEWEST_TO_SAMPLE = 1 << 11;
  private static final int MISSED = -1;

  /** Neighbours share cache lines, so the sample is taken in runs. */
  private static final int RUN = 8;

  /** The bracket's half width, in units of the budget over the root of the sample size. */
  private static final double MARGIN = 4;

  /** In blocks, the hot loop is called often enough to be compiled early and on its own. */
  private static final int BLOCK = 1 << 12;

  private final long[] weights;
  private final long heaviest;
  private final int[] histogram;
  private final long[] values;
  private final RadixSelection selection;
  private long threshold;

  /** How many weights lie below the bracket, and the sum of their offsets from its low end. */
  private long lighter;

  private long lighterOffsets;

  LinearEngine(long[] weights) {
    this.weights = weights;
    heaviest = Arrays.stream(weights).max().orElse(0);
    histogram = new int[heaviest < HISTOGRAM_LIMIT ? (int) heaviest + 1 : 0];
    values = new long[weights.length];
    selection = new RadixSelection(weights.length);
  }

  @Override
  public int count(int[] chosen, long budget) {
    if (heaviest < HISTOGRAM_LIMIT && heaviest < 8L * chosen.length) {
      return countByHistogram(chosen, budget);
    }
    int failed = chosen.length < FEWEST_TO_SAMPLE ? MISSED : countInBracket(chosen, budget);
    if (failed == MISSED) {
      Engine.gather(weights, chosen, values);
      failed = selection.count(values, chosen.length, 0, heaviest, budget);
      threshold = selection.threshold();
    }
    return failed;
  }

  @Override
  public long threshold() {
    return threshold;
  }

  private int countByHistogram(int[] chosen, long budget) {
    fillHistogram(weights, chosen, histogram);
    int failed = 0;
    for (int weight = 0; weight < histogram.length; weight++) {
      long price = (long) weight * histogram[weight];
      if (price > budget) {
        threshold = weight;
        return failed + (int) (budget / weight);
      }
      budget -= price;
      failed += histogram[weight];
    }
    threshold = ABOVE_ALL;
    return failed;
  }

  private static void fillHistogram(long[] weights, int[] chosen, int[] histogram) {
    Arrays.fill(histogram, 0);
    int i = 0;
    // Fetching four weights before counting any lets the fetches overlap.
    for (; i < chosen.length - 3; i += 4) {
      int a = (int) weights[chosen[i]];
      int b = (int) weights[chosen[i + 1]];
      int c = (int) weights[chosen[i + 2]];
      int d = (int) weights[chosen[i + 3]];
      histogram[a]++;
      histogram[b]++;
      histogram[c]++;
      histogram[d]++;
    }
    for (; i < chosen.length; i++) {
      histogram[(int) weights[chosen[i]]]++;
    }
  }

  private int countInBracket(int[] chosen, long budget) {
    int size = takeSample(chosen);
    double share = (double) budget * size / chosen.length;
    double margin = MARGIN / Math.sqrt(size);
    long low = sampleThreshold(size, (long) (share * (1 - margin)));
    long high = sampleThreshold(size, (long) (share * (1 + margin)));
    return countBetween(chosen, budget, low, high);
  }

  /** Puts a sample at the end of the values, where selection does not overwrite it. */
  private int takeSample(int[] chosen) {
    // A larger sample costs more to take, and leaves less in the bracket: m^(2/3) balances the two.
    int stride = RUN << ((Integer.SIZE - Integer.numberOfLeadingZeros(chosen.length)) / 3);
    int size = 0;
    for (int start = 0; start < chosen.length - RUN; start += stride) {
      for (int i = start; i < start + RUN; i++) {
        values[values.length - ++size] = weights[chosen[i]];
      }
    }
    return size;
  }

  private long sampleThreshold(int size, long budget) {
    System.arraycopy(values, values.length - size, values, 0, size);
    selection.count(values, size, 0, heaviest, budget);
    return Math.min(heaviest, selection.threshold());
  }

  private int countBetween(int[] chosen, long budget, long low, long high) {
    lighter = 0;
    lighterOffsets = 0;
    int inside = 0;
    for (int from = 0; from < chosen.length; from += BLOCK) {
      inside = split(chosen, from, Math.min(chosen.length, from + BLOCK), inside, low, high);
    }
    long lighterWeight = lighter * low + lighterOffsets;
    if (lighterWeight > budget) {
      return MISSED;
    }
    for (int i = 0; i < inside; i++) {
      values[i] += low;
    }
    int paid = selection.count(values, inside, low, high, budget - lighterWeight);
    threshold = selection.threshold();
    return paid == inside && high < heaviest ? MISSED : (int) lighter + paid;
  }

  /** Tallies the weights below the bracket, and appends the offsets of those inside it. */
  private int split(int[] chosen, int from, int to, int inside, long low, long high) {
    long[] weights = this.weights;
    long[] values = this.values;
    long offsets = 0;
    long count = 0;
    long unsignedWidth = high - low + Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long offset = weights[chosen[i]] - low;
      // All ones for a lighter item. A branch here would be mispredicted half the time.
      long isLighter = offset >> 63;
      offsets += offset & isLighter;
      count -= isLighter;
      // Compared as unsigned, one rarely true test covers both ends.
      if (offset + Long.MIN_VALUE <= unsignedWidth) {
        values[inside++] = offset;
      }
    }
    lighterOffsets += offsets;
    lighter += count;
    return inside;
  }
}
