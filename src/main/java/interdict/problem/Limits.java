package interdict.problem;

import interdict.table.BadInputException;
import java.util.Locale;

/** How large an instance may be. */
final class Limits {
  static final int ITEMS = 10_000_000;
  static final int JOBS = 10_000;
  static final int NODES = 2_000;
  static final int EDGES = 1_000_000;

  /** For weights or costs once scaled to integers: twice this still fits a long. */
  static final long TOTAL = 4_000_000_000_000_000_000L;

  private Limits() {}

  static void requireAtMost(long count, long limit, String things) {
    if (count > limit) {
      throw new BadInputException(
          String.format(
              Locale.ROOT, "%,d %s are more than the limit of %,d", count, things, limit));
    }
  }

  static void requireAtLeast(long value, long least, String name) {
    if (value < least) {
      throw new BadInputException(name + " must be at least " + least + ", but is " + value);
    }
  }

  static void requireSameLength(int first, String firstName, int second, String secondName) {
    if (first != second) {
      throw new BadInputException(
          "there are "
              + first
              + " "
              + firstName
              + " but "
              + second
              + " "
              + secondName
              + "; the lengths must match");
    }
  }
}
