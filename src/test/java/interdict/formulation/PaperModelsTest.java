package interdict.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interdict.mip.LinearModel;
import interdict.problem.Assignment;
import interdict.problem.Method;
import interdict.problem.Problem;
import interdict.problem.Selection;
import interdict.problem.Size;
import interdict.problem.Solution;
import interdict.problem.Status;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperModelsTest {
  private static final Selection EXAMPLE =
      Selection.of(new long[] {2, 3, 4, 5}, new long[] {3, 7, 4, 10}, 10, 1);

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 37})
  void sizesAreThoseOfTable1(int n) {
    assertAdds("ip-1", n, 0, 0, 0);
    assertAdds("ip-2", n, (n * n + 3 * n) / 2 + 1, 0, n * n + 2 * n);
    assertAdds("ip-3", n, (n * n + n) / 2 + 1, n, n * n + 3 * n);
    assertAdds("ip-4", n, n * n + n, n, n * n + n);
    assertAdds("ip-5", n, 0, n, n);
  }

  @Test
  void estimatesAreWithinAFifthOfTheBuiltSize() {
    for (Formulation formulation : Formulations.all()) {
      double built =
          (double) build(formulation.name(), 100, formulation.supports(5) ? 5 : 1).nonzeroCount();
      assertThat(formulation.estimateNonzeros(100))
          .as(formulation.name())
          .isBetween(0.99 * built, 1.2 * built);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ip-2", "ip-3", "ip-4", "ip-5", "split", "dual", "teams"})
  void anAttackThatCostsExactlyTheBudgetIsAffordable(String model) {
    Assignment instance =
        Assignment.of(
            List.of(BigDecimal.ONE),
            List.of(1),
            List.of(BigDecimal.valueOf(2), BigDecimal.valueOf(8)),
            BigDecimal.TEN);
    Solution solution = Method.named(model).solve(instance);
    assertThat(solution.status()).isEqualTo(Status.OPTIMAL);
    assertThat(solution.objective()).isZero();
  }

  @Test
  void ip1sRelaxationIsTheFractionalKnapsack() {
    // Item 2 whole, at 3 for 7 units, then 4 of item 4's 10 units, at 5.
    Solution relaxed = Method.named("ip-1").withRelaxation(true).solve(EXAMPLE);
    assertThat(relaxed.objective().doubleValue()).isCloseTo(5, within(1e-9));
    assertThat(relaxed.selected()).isEmpty();
  }

  /** Table 1 counts beyond the nominal model's n binaries and one constraint. */
  private static void assertAdds(
      String name, int n, int continuous, int discrete, int constraints) {
    LinearModel model = build(name, n, 1);
    assertThat(
            List.of(model.continuousCount(), model.integerCount() - n, model.constraintCount() - 1))
        .as(name)
        .containsExactly(continuous, discrete, constraints);
  }

  private static LinearModel build(String name, int n, int p) {
    return Method.named(name).build(Problem.SELECTION.generate("gen-1", new Size(n, p, null), 1));
  }
}
