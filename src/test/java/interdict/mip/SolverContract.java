package interdict.mip;

import static interdict.mip.Expression.sum;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import interdict.mip.SolverResult.Termination;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What every solver must do. */
abstract class SolverContract {
  private static final double AMPLE = 60;

  abstract Solver solver();

  @Test
  void findsTheIntegerOptimum() {
    LinearModel model = new LinearModel();
    Variable[] x = knapsack(model);
    SolverResult result = solver().solve(model, AMPLE);
    assertThat(result.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(x).extracting(result::isSet).containsExactly(false, true, true);
    assertThat(result.bound().orElseThrow()).isCloseTo(220, within(1e-6));
    assertThat(result.nodes()).isPresent();
  }

  @Test
  void solvesTheRelaxation() {
    LinearModel model = new LinearModel();
    Variable[] x = knapsack(model);
    model.relax();
    SolverResult result = solver().solve(model, AMPLE);
    assertThat(result.termination()).isEqualTo(Termination.OPTIMAL);
    assertThat(result.value(x[2])).isCloseTo(2.0 / 3, within(1e-6));
    assertThat(result.bound().orElseThrow()).isCloseTo(240, within(1e-6));
  }

  @Test
  void takesFreeIntegersAndEquations() {
    LinearModel model = new LinearModel();
    Variable y = model.integers("y", 1, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)[0];
    Variable slack = model.nonNegatives("s", 1)[0];
    model.require(y.times(2).equalTo(slack.plus(-7)));
    model.minimise(y);
    assertThat(solver().solve(model, AMPLE).value(y)).isCloseTo(-3, within(1e-6));
  }

  @Test
  void provesInfeasibility() {
    LinearModel model = new LinearModel();
    Variable[] x = model.binaries("x", 2);
    model.require(sum(x).times(2).equalTo(Expression.constant(1)));
    SolverResult result = solver().solve(model, AMPLE);
    assertThat(result.termination()).isEqualTo(Termination.INFEASIBLE);
    assertThat(result.bound()).isEmpty();
    assertThatThrownBy(() -> result.value(x[0])).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void decidesModelsWithoutVariables() {
    LinearModel model = new LinearModel();
    model.require(Expression.constant(0).atLeast(0));
    assertThat(solver().solve(model, AMPLE).termination()).isEqualTo(Termination.OPTIMAL);
    model.require(Expression.constant(0).atLeast(1));
    assertThat(solver().solve(model, AMPLE).termination()).isEqualTo(Termination.INFEASIBLE);
  }

  @Test
  void closesAGapThatDefaultSettingsWouldLeave() {
    LinearModel model = new LinearModel();
    Variable[] x = model.binaries("x", 16);
    int[] size = new Random(5).ints(16, 100_000, 200_000).toArray();
    int target = size[1] + size[4] + size[6] + size[7] + size[10] + size[15];
    Expression total = sum(16, i -> x[i].times(size[i]));
    model.require(total.atMost(target + 0.5));
    model.maximise(total);
    assertThat(solver().solve(model, AMPLE).value(total)).isCloseTo(target, within(0.5));
  }

  @Test
  void keepsItsIncumbentAndBoundAtTheTimeLimit() {
    LinearModel model = new LinearModel();
    Expression error = marketSplit(model, Double.POSITIVE_INFINITY);
    SolverResult result = solver().solve(model, 1.5);
    assertThat(result.termination()).isEqualTo(Termination.TIME_LIMIT);
    assertThat(result.bound().orElseThrow()).isLessThan(result.value(error) - 0.5);
  }

  @Test
  void stopsAtTheTimeLimitWithoutAnIncumbent() {
    for (double seconds : new double[] {0.3, 0, -1}) {
      LinearModel model = new LinearModel();
      marketSplit(model, 0);
      SolverResult result = solver().solve(model, seconds);
      assertThat(result.termination()).isEqualTo(Termination.TIME_LIMIT);
      assertThat(result.hasSolution()).isFalse();
    }
  }

  @Test
  void namesItsVersion() {
    assertThat(solver().description()).containsPattern("(SCIP|HiGHS) \\d+\\.\\d+\\.\\d+");
  }

  private static Variable[] knapsack(LinearModel model) {
    Variable[] x = model.binaries("x", 3);
    model.require(sum(x[0].times(10), x[1].times(20), x[2].times(30)).atMost(50));
    model.maximise(sum(x[0].times(60), x[1].times(100), x[2].times(120)));
    return x;
  }

  /** Cornuejols and Dawande's small programmes that branch and bound cannot finish. */
  private static Expression marketSplit(LinearModel model, double largestSlack) {
    Random random = new Random(1);
    Variable[] x = model.binaries("x", 60);
    Variable[] slack = model.reals("s", 7, 0, largestSlack);
    for (Variable missing : slack) {
      int[] a = random.ints(x.length, 0, 100).toArray();
      int half = java.util.Arrays.stream(a).sum() / 2;
      model.require(
          sum(x.length, i -> x[i].times(a[i])).plus(missing).equalTo(Expression.constant(half)));
    }
    model.minimise(sum(slack));
    return sum(slack);
  }
}
