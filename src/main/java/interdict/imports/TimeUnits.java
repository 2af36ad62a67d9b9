package interdict.imports;

import java.util.Map;
import java.util.Objects;

/** Units of time as JMH spells them, with or without "/op". */
final class TimeUnits {
  private static final Map<String, Double> NANOS =
      Map.of("ns", 1d, "us", 1e3, "ms", 1e6, "s", 1e9, "min", 6e10, "hr", 3.6e12, "day", 8.64e13);

  private TimeUnits() {}

  static boolean isKnown(String unit) {
    return NANOS.containsKey(unit.replace("/op", ""));
  }

  static double nanos(String unit) {
    return Objects.requireNonNull(NANOS.get(unit.replace("/op", "")), unit);
  }

  static double convert(double value, String from, String to) {
    return value * (nanos(from) / nanos(to));
  }
}
