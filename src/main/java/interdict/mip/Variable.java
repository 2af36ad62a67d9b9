package interdict.mip;

/** A variable of the {@link LinearModel} that made it. */
public final class Variable extends Expression {
  private static final double[] ONCE = {1};

  final double lower;
  final double upper;
  final boolean integer;
  private final String family;

  Variable(int index, String family, double lower, double upper, boolean integer) {
    super(new int[] {index}, ONCE, 0);
    this.family = family;
    this.lower = lower;
    this.upper = upper;
    this.integer = integer;
  }

  int index() {
    return indices[0];
  }

  String family() {
    return family;
  }
}
