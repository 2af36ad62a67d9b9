package interdict.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import interdict.profile.Curve.Step;
import interdict.table.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProfilesTest {
  private static final double FAILS = Double.NaN;
  private static final Scoring PLAIN = new Scoring(1e-9, 0);

  /** A row for each solver, named a, b and so on. A failure is charged 100. */
  static CostTable table(double[]... costs) {
    List<Measurement> measurements = new ArrayList<>();
    for (int solver = 0; solver < costs.length; solver++) {
      for (int i = 0; i < costs[solver].length; i++) {
        double cost = costs[solver][i];
        measurements.add(
            new Measurement("i" + i, Character.toString('a' + solver), cost, !Double.isNaN(cost)));
      }
    }
    return CostTable.complete(measurements, 100);
  }

  static double[] row(double... costs) {
    return costs;
  }

  @Test
  void aFloorNeverMakesTheFasterSolverSlower() {
    Scoring scoring = new Scoring(1, 0);
    assertThat(scoring.mean(new double[] {0, 0}))
        .isEqualTo(scoring.mean(new double[] {0.01, 0.01}))
        .isEqualTo(1);
  }

  @Test
  void tiesWinTogetherAndUnsolvedInstancesStayInTheDenominator() {
    CostTable table = table(row(1, 4, 2, FAILS, FAILS), row(2, 1, 2, 8, FAILS));

    assertThat(table.instances()).hasSize(5);
    assertThat(Profiles.performance(table, 1e-9))
        .containsExactly(
            new Curve("a", List.of(new Step(1, 2), new Step(4, 3))),
            new Curve("b", List.of(new Step(1, 3), new Step(2, 4))));
    assertThat(Standing.of(table, PLAIN))
        .extracting(Standing::solved, Standing::wins)
        .containsExactly(tuple(3, 2), tuple(4, 3));
    Standing best = Standing.virtualBest(table, PLAIN);
    assertThat(best.solved()).isEqualTo(4);
    assertThat(best.mean()).isCloseTo(Math.pow(1 * 1 * 2 * 8 * 100, 0.2), within(1e-12));
  }

  @Test
  void aQuickFailureIsNeverTheBest() {
    CostTable table =
        CostTable.complete(
            List.of(new Measurement("i", "a", 0.1, false), new Measurement("i", "b", 5, true)), 9);

    assertThat(Profiles.performance(table, 1e-9))
        .containsExactly(
            new Curve("a", List.of(new Step(1, 0))), new Curve("b", List.of(new Step(1, 1))));
    assertThat(Standing.of(table, PLAIN).get(0).mean()).isCloseTo(9, within(1e-12));
  }

  @Test
  void theFloorRaisesSmallCostsAndLeavesOtherRatiosAlone() {
    CostTable table = table(row(0, 0, 3), row(0.25, 2, 9));

    assertThat(Profiles.performance(table, 0.5).get(1).steps())
        .containsExactly(new Step(1, 1), new Step(3, 2), new Step(4, 3));
  }

  @Test
  void anAbsentPairFailsUnlessItWasNeverPlanned() {
    List<Measurement> rows =
        List.of(
            new Measurement("i", "a", 4, true),
            new Measurement("i", "b", 1, true),
            new Measurement("j", "b", 1, true));

    Standing failed = Standing.of(CostTable.complete(rows, 100), PLAIN).get(0);
    Standing unplanned = Standing.of(CostTable.asPlanned(rows), PLAIN).get(0);

    assertThat(failed.planned()).isEqualTo(2);
    assertThat(failed.mean()).isCloseTo(20, within(1e-12));
    assertThat(unplanned.planned()).isEqualTo(1);
    assertThat(unplanned.mean()).isCloseTo(4, within(1e-12));
    assertThat(Comparison.of(CostTable.asPlanned(rows), "b", "a", 1e-9).pairs()).isEqualTo(1);
  }

  @Test
  void nestingFindsTheRunnerUpThatThePlainProfileHides() {
    // b has the second most wins, but c beats it on four of five instances.
    CostTable table = table(row(1, 1, 1, 1, 9), row(5, 5, 5, 5, 1), row(2, 2, 2, 2, 2));

    assertThat(Standing.of(table, PLAIN)).extracting(Standing::wins).containsExactly(4, 1, 0);
    assertThat(Standing.nested(table, PLAIN))
        .extracting(Standing::solver, Standing::wins)
        .containsExactly(tuple("a", 4), tuple("c", 4), tuple("b", 5));
  }

  @Test
  void theShiftedMeanMatchesItsDefinition() {
    assertThat(new Scoring(1e-9, 10).mean(row(6, 15))).isCloseTo(10, within(1e-12));
    assertThat(new Scoring(1e-9, 10).mean(row(1e-14, 3e-14))).isCloseTo(2e-14, within(1e-24));
    assertThat(new Scoring(1, 0).mean(row(0, 9))).isCloseTo(3, within(1e-12));
  }

  @Test
  void quartilesAreThoseOfSpreadsheets() {
    assertThat(Spread.of(row(8, 1, 4, 2))).isEqualTo(new Spread(3.75, 1, 1.75, 3, 5, 8));
  }

  @Test
  void everyStepAgreesWithCountingByTheDefinition() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      double[][] costs = new double[1 + random.nextInt(4)][];
      for (int solver = 0; solver < costs.length; solver++) {
        costs[solver] = random.ints(12, 0, 8).mapToDouble(c -> c == 0 ? FAILS : c).toArray();
      }
      List<Curve> curves = Profiles.performance(table(costs), 1e-9);
      for (int solver = 0; solver < costs.length; solver++) {
        List<Step> steps = curves.get(solver).steps();
        for (Step step : steps) {
          assertThat(step.count()).isEqualTo(counted(costs, solver, step.value()));
        }
        assertThat(steps.get(steps.size() - 1).count()).isEqualTo(counted(costs, solver, 100));
      }
    }
  }

  private static long counted(double[][] costs, int solver, double tau) {
    return IntStream.range(0, costs[solver].length)
        .filter(i -> !Double.isNaN(costs[solver][i]))
        .filter(i -> Arrays.stream(costs).noneMatch(other -> costs[solver][i] / other[i] > tau))
        .count();
  }

  @Test
  void aColumnOfInstancesTakenForSolversIsRefused() {
    List<Measurement> rows =
        IntStream.range(0, 201).mapToObj(i -> new Measurement("i", "s" + i, 1, true)).toList();

    assertThatThrownBy(() -> CostTable.complete(rows, 1))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("201 solvers");
  }
}
