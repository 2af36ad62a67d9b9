package interdict.imports;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;

/** How repeated runs become one value. A failed run counts as infinitely slow. */
public enum Repeats {
  MEAN,
  MEDIAN,
  MIN;

  double combine(double[] costs) {
    double[] sorted = Arrays.stream(costs).sorted().toArray();
    return switch (this) {
      case MEAN -> rounded(Arrays.stream(sorted).average().orElseThrow());
      case MEDIAN -> rounded(sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2);
      case MIN -> sorted[0];
    };
  }

  /** So that the mean of 0.1 and 0.2 ties with 0.15. */
  private static double rounded(double cost) {
    return Double.isFinite(cost) ? new BigDecimal(cost, new MathContext(14)).doubleValue() : cost;
  }
}
