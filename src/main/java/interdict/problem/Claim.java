package interdict.problem;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a method says of an instance, before the exact check.
 *
 * @param status any but wrong
 * @param message the reason for an error
 */
record Claim(Status status, @Nullable Choice choice, @Nullable BigDecimal bound, String message) {
  Claim(Status status, @Nullable Choice choice, @Nullable BigDecimal bound) {
    this(status, choice, bound, "");
  }

  static Claim infeasible() {
    return new Claim(Status.INFEASIBLE, null, null);
  }

  static Claim error(String message) {
    return new Claim(Status.ERROR, null, null, message);
  }
}
