package interdict.profile;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Where some values lie. Quartiles are interpolated as R and spreadsheets do. */
public record Spread(
    double mean,
    double min,
    double lowerQuartile,
    double median,
    double upperQuartile,
    double max) {
  /** All NaN if there are no values. */
  public static Spread of(double[] values) {
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    percentile.setData(values);
    return new Spread(
        StatUtils.mean(values),
        StatUtils.min(values),
        percentile.evaluate(25),
        percentile.evaluate(50),
        percentile.evaluate(75),
        StatUtils.max(values));
  }
}
