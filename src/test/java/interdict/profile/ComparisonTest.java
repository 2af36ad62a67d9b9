package interdict.profile;

import static interdict.profile.ProfilesTest.row;
import static interdict.profile.ProfilesTest.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  private static Comparison compare(double[] first, double[] second) {
    return Comparison.of(table(first, second), "a", "b", 1e-9);
  }

  @Test
  void identicalSolversDoNotDiffer() {
    double[] costs = IntStream.rangeClosed(1, 12).asDoubleStream().toArray();

    assertThat(compare(costs, costs)).isEqualTo(new Comparison("a", "b", 12, 0, 1, 1, 1, 1));
  }

  @Test
  void smallSamplesGetTheExactWilcoxonValue() {
    // Negative ranks 1 and 4 sum to 5, and 10 of the 512 sign patterns sum to at most 5.
    double[] differences = row(-1, 2, 3, -4, 5, 6, 7, 8, 9);
    assertThat(Comparison.wilcoxon(differences)).isCloseTo(2 * 10 / 512.0, within(1e-12));
    assertThat(Comparison.wilcoxon(Arrays.copyOf(differences, 14)))
        .isCloseTo(2 * 10 / 512.0, within(1e-12));
  }

  @Test
  void tiesGetTheNormalApproximationWithBothCorrections() {
    // Ratios 2, 2, 1/2, 4, 4, 8 rank 2, 2, 2, 4.5, 4.5, 6. So W = 19 about a mean of 10.5, with
    // variance 22.75 - 30/48, and z = 8 / sqrt(22.125) = 1.70078.
    Comparison pair = compare(row(1, 3, 14, 5, 0.1, 7), row(2, 6, 7, 20, 0.4, 56));

    assertThat(pair.pValue()).isCloseTo(0.08898, within(1e-5));
    assertThat(pair.speedup()).isCloseTo(Math.pow(256, 1 / 6.0), within(1e-9));
  }

  @Test
  void aFailureTakesItsChargeButNeverBeatsASuccess() {
    Comparison pair = compare(row(25, 400, Double.NaN), row(Double.NaN, Double.NaN, Double.NaN));

    assertThat(pair.pairs()).isEqualTo(2);
    assertThat(pair.censored()).isEqualTo(2);
    assertThat(pair.speedup()).isCloseTo(2, within(1e-9));
  }

  @Test
  void onePairHasNoInterval() {
    Comparison pair = compare(row(1), row(3));

    assertThat(pair.speedup()).isCloseTo(3, within(1e-9));
    assertThat(pair.low()).isNaN();
  }

  /** Half of the log ratios are 0 and half are 2, so a resampled mean is binomial. */
  @ParameterizedTest
  @ValueSource(ints = {400, 1000, 1002, 10_000})
  void theIntervalIsThatOfTheKnownBootstrapDistribution(int pairs) {
    double[] ones = IntStream.range(0, pairs).mapToDouble(i -> 1).toArray();
    double[] mixed = IntStream.range(0, pairs).mapToDouble(i -> Math.exp(i % 2 * 2)).toArray();
    double half = 1.96 / Math.sqrt(pairs);

    Comparison pair = compare(ones, mixed);

    assertThat(Math.log(pair.low())).isCloseTo(1 - half, within(half / 10));
    assertThat(Math.log(pair.high())).isCloseTo(1 + half, within(half / 10));
  }
}
