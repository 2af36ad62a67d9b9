package interdict.mip;

/** A linear inequality or equation. It takes effect through {@link LinearModel#require}. */
public final class Constraint {
  final int[] indices;
  final double[] coefficients;
  final double lower;
  final double upper;

  Constraint(Expression merged, double lower, double upper) {
    this.indices = merged.indices;
    this.coefficients = merged.coefficients;
    this.lower = lower;
    this.upper = upper;
  }
}
