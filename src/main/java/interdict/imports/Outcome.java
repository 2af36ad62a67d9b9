package interdict.imports;

/**
 * One run's cost and whether it succeeded.
 *
 * @param cost NaN for a failure whose cost is unknown
 */
record Outcome(double cost, boolean solved) {
  static final Outcome FAILURE = new Outcome(Double.NaN, false);

  /** A failure keeps its cost only if that is a possible one. */
  static Outcome failure(double cost) {
    return Double.isFinite(cost) && cost >= 0 ? new Outcome(cost, false) : FAILURE;
  }

  /** A run without a finite cost has failed, whatever its status says. */
  static Outcome of(double cost) {
    return Double.isFinite(cost) ? new Outcome(cost, true) : FAILURE;
  }
}
