package interdict.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LinearModelTest {
  private final LinearModel model = new LinearModel();
  private final Variable[] x = model.binaries("x", 3);

  @Test
  void mergesTermsAndMovesConstantsToTheRight() {
    Constraint row =
        x[2].times(5).plus(x[0]).plus(x[1]).plus(4).atMost(x[1].plus(x[2].times(2)).plus(10));
    assertThat(row.indices).containsExactly(0, 2);
    assertThat(row.coefficients).containsExactly(1, 3);
    assertThat(row.upper).isEqualTo(6);
  }

  @Test
  void refusesNumbersThatWouldAbortASolver() {
    assertThatThrownBy(() -> model.require(x[0].times(1e21).atLeast(1)))
        .hasMessageContaining("1.0E21");
    assertThatThrownBy(() -> model.require(x[0].atLeast(Double.NaN))).hasMessageContaining("NaN");
  }

  @Test
  void refusesAnotherModelsVariable() {
    assertThatThrownBy(() -> new LinearModel().require(x[0].atLeast(1)))
        .hasMessageContaining("another model");
  }

  @Test
  void refusesToGrowPastItsLimit() {
    assertThatThrownBy(() -> model.binaries("y", Integer.MAX_VALUE))
        .hasMessageContaining("5,000,000");
  }
}
