package interdict.imports;

import java.util.Arrays;

/** How repeated runs become one value. A failed run counts as infinitely slow. */
public enum Repeats {
  MEAN,
  MEDIAN,
  MIN;

  double combine(double[] costs) {
    double[] sorted = Arrays.stream(costs).sorted().toArray();
    return switch (this) {
      case MEAN -> Arrays.stream(sorted).average().orElseThrow();
      case MEDIAN -> sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
      case MIN -> sorted[0];
    };
  }
}
