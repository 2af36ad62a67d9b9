package interdict.adversary;

import java.util.Arrays;

/**
 * Weighted selection by most significant digits. Each round sorts the values into buckets, pays for
 * whole buckets while it can, and keeps only the bucket in which the budget runs out.
 *
 * <p>A round removes at least {@link #FEWEST_BITS} bits from the range of the values, and a long
 * has 64, so the number of rounds is bounded whatever the values are.
 */
final class RadixSelection {
  private static final int FEWEST_BITS = 3;

  /** Both tables then stay in the first-level cache. */
  private static final int MOST_BITS = 10;

  private final int[] counts;
  private final long[] sums;
  private long threshold;

  RadixSelection(int capacity) {
    counts = new int[1 << digitBits(capacity)];
    sums = new long[counts.length];
  }

  /**
   * How many of the first values the budget pays for, smallest first. Overwrites them.
   *
   * @param least no value is smaller
   * @param greatest no value is larger
   */
  int count(long[] values, int size, long least, long greatest, long budget) {
    int paid = 0;
    while (least < greatest) {
      int rangeBits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
      int shift = Math.max(0, rangeBits - digitBits(size));
      int buckets = (int) ((greatest - least) >>> shift) + 1;
      tally(values, size, least, shift, buckets);
      int bucket = 0;
      for (; bucket < buckets && sums[bucket] <= budget; bucket++) {
        budget -= sums[bucket];
        paid += counts[bucket];
      }
      if (bucket == buckets) {
        threshold = Engine.ABOVE_ALL;
        return paid;
      }
      size = keep(values, size, least, shift, bucket);
      // The true range, and not the bucket's, skips the digits that clustered values share.
      least = values[0];
      greatest = values[0];
      for (int i = 1; i < size; i++) {
        least = Math.min(least, values[i]);
        greatest = Math.max(greatest, values[i]);
      }
    }
    threshold = least;
    return paid + (least * size <= budget ? size : (int) (budget / least));
  }

  /** See {@link Engine#threshold}. */
  long threshold() {
    return threshold;
  }

  private void tally(long[] values, int size, long least, int shift, int buckets) {
    Arrays.fill(counts, 0, buckets, 0);
    Arrays.fill(sums, 0, buckets, 0);
    for (int i = 0; i < size; i++) {
      long value = values[i];
      int bucket = (int) ((value - least) >>> shift);
      counts[bucket]++;
      sums[bucket] += value;
    }
  }

  private static int keep(long[] values, int size, long least, int shift, int bucket) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      long value = values[i];
      if ((value - least) >>> shift == bucket) {
        values[kept++] = value;
      }
    }
    return kept;
  }

  /** About as many buckets as values, so that clearing and scanning them stays cheap. */
  private static int digitBits(int size) {
    int sizeBits = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(size);
    return Math.max(FEWEST_BITS, Math.min(MOST_BITS, sizeBits));
  }
}
