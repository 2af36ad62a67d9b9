package interdict.profile;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The two constants that keep tiny costs from ruling a comparison.
 *
 * @param floor positive; in ratios, smaller costs are raised to it
 * @param shift added to each cost in the geometric mean, and taken off the result
 */
public record Scoring(double floor, double shift) {
  /** The shifted geometric mean, or NaN of nothing. With no shift, the floor applies. */
  public double mean(double[] costs) {
    if (shift == 0) {
      return StatUtils.geometricMean(Arrays.stream(costs).map(c -> Math.max(c, floor)).toArray());
    }
    // log1p and expm1 keep the digits of costs far below the shift.
    double[] logs = Arrays.stream(costs).map(cost -> Math.log1p(cost / shift)).toArray();
    return shift * Math.expm1(StatUtils.mean(logs));
  }
}
