package interdict.profile;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/**
 * Two solvers on the instances planned for both that at least one of them solved.
 *
 * @param censored the pairs in which one failed, so that its true cost is unknown
 * @param speedup the geometric mean of the second's cost over the first's; NaN without pairs
 * @param low with {@code high}, the 95% bootstrap interval; NaN with fewer than two pairs
 * @param pValue of the two-sided Wilcoxon signed-rank test on the logarithms of the ratios
 */
public record Comparison(
    String first,
    String second,
    int pairs,
    int censored,
    double speedup,
    double low,
    double high,
    double pValue) {
  private static final int RESAMPLES = 2000;
  private static final int MOST_PAIRS_RESAMPLED = 1000;
  private static final double NORMAL_QUANTILE = 1.959963984540054;
  private static final long SEED = 1;

  /** A failure counts as its charge, but never as cheaper than the other's success. */
  public static Comparison of(CostTable table, String first, String second, double floor) {
    double[] firstCosts = table.charged(first);
    double[] secondCosts = table.charged(second);
    double[] firstSuccesses = table.successes(first);
    double[] secondSuccesses = table.successes(second);
    double[] logs = new double[firstCosts.length];
    int pairs = 0;
    int censored = 0;
    for (int i = 0; i < logs.length; i++) {
      double best = Math.min(firstSuccesses[i], secondSuccesses[i]);
      if (Double.isFinite(best) && !Double.isNaN(firstCosts[i] + secondCosts[i])) {
        double least = Math.max(best, floor);
        logs[pairs++] = logRatio(Math.max(secondCosts[i], least), Math.max(firstCosts[i], least));
        censored += Double.isInfinite(Math.max(firstSuccesses[i], secondSuccesses[i])) ? 1 : 0;
      }
    }
    logs = Arrays.copyOf(logs, pairs);
    double[] interval = interval(logs);
    return new Comparison(
        first,
        second,
        pairs,
        censored,
        Math.exp(StatUtils.mean(logs)),
        Math.exp(interval[0]),
        Math.exp(interval[1]),
        pairs == 0 ? Double.NaN : wilcoxon(logs));
  }

  /** Rounded, so that equal and reciprocal ratios tie in the ranks as they do on paper. */
  private static double logRatio(double numerator, double denominator) {
    return Math.rint((Math.log(numerator) - Math.log(denominator)) * 1e12) / 1e12;
  }

  /** Zero differences are dropped first, as in Wilcoxon's own procedure. */
  static double wilcoxon(double[] differences) {
    double[] nonZero = Arrays.stream(differences).filter(value -> value != 0).toArray();
    return nonZero.length == 0
        ? 1
        : WilcoxonSignedRankTest.withDefaults().test(nonZero).getPValue();
  }

  private static double[] interval(double[] logs) {
    if (logs.length < 2) {
      return new double[] {Double.NaN, Double.NaN};
    }
    if (logs.length > MOST_PAIRS_RESAMPLED) {
      // Resampled means are normal by now, with a spread that is known without drawing any.
      double mean = StatUtils.mean(logs);
      double half = NORMAL_QUANTILE * Math.sqrt(StatUtils.populationVariance(logs) / logs.length);
      return new double[] {mean - half, mean + half};
    }
    // Sorted, so that the order of the rows cannot change the interval.
    double[] sorted = Arrays.stream(logs).sorted().toArray();
    SplittableRandom random = new SplittableRandom(SEED);
    double[] means = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double sum = 0;
      for (int draw = 0; draw < sorted.length; draw++) {
        sum += sorted[random.nextInt(sorted.length)];
      }
      means[resample] = sum / sorted.length;
    }
    Percentile percentile = new Percentile();
    percentile.setData(means);
    return new double[] {percentile.evaluate(2.5), percentile.evaluate(97.5)};
  }
}
