package interdict.imports;

import static java.util.stream.Collectors.joining;

import interdict.table.Names;
import interdict.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The usual names of a result table's columns, the likeliest first. */
final class ColumnNames {
  static final List<String> INSTANCE =
      names(
          "instance instancename instanceid inst problem problemname prob testcase case dataset"
              + " benchmark name file filename id");
  static final List<String> SOLVER =
      names("solver solvername algorithm algname algo alg method model configuration config");
  static final List<String> STATUS =
      names(
          "status solverstatus terminationstatus exitstatus solved found success converged"
              + " exitflag exitcode returncode exit outcome");
  private static final List<String> PLAIN_TIME = names("seconds time runtime");
  private static final Pattern TIME =
      Pattern.compile(
          "(?:(?:run|running|solve|solving|solution|cpu|wall|wallclock|total|elapsed)?time|elapsed"
              + "|duration|(?=sec))(?:in)?[(\\[/]?(ns|us|ms|s|secs?|(?:milli|micro|nano)?seconds|min)?[)\\]]?");

  private static final Pattern UNIT_WORD = Pattern.compile("(milli|micro|nano)?seconds[)\\]]?$");
  private static final Pattern UNIT_SUFFIX = Pattern.compile("(?i)_([num]?s)$");
  private static final Map<String, String> PREFIXES =
      Map.of("milli", "m", "micro", "u", "nano", "n");

  private ColumnNames() {}

  /** The names that tell a header from a title. */
  static List<String> expected(ImportOptions options) {
    return Stream.of(
            INSTANCE,
            SOLVER,
            STATUS,
            PLAIN_TIME,
            names("mode score unit"),
            options.solverColumns(),
            options.instanceColumns())
        .flatMap(List::stream)
        .toList();
  }

  static OptionalInt first(Table table, List<String> names) {
    return names.stream().flatMapToInt(name -> table.find(name).stream()).findFirst();
  }

  static boolean hasTime(Table table) {
    return table.header().stream().anyMatch(ColumnNames::isTime);
  }

  /** The one column of times; of several, the one that is plainly named. */
  static int time(Table table) {
    List<String> times = table.header().stream().filter(ColumnNames::isTime).toList();
    List<String> plain = times.stream().filter(n -> PLAIN_TIME.contains(Names.key(n))).toList();
    List<String> best = plain.isEmpty() ? times : plain;
    if (best.size() != 1) {
      throw table.error(
          (best.isEmpty()
                  ? "no column of times among " + list(table.header())
                  : "several columns of times: " + list(best))
              + ". Name the one to compare with --value-column");
    }
    return table.column(best.get(0));
  }

  /** The unit that a column's name states, as "time (ms)" does, else empty. */
  static String unit(String columnName) {
    String key = Names.key(columnName);
    Matcher word = UNIT_WORD.matcher(key);
    if (word.find()) {
      return PREFIXES.getOrDefault(Objects.requireNonNullElse(word.group(1), ""), "") + "s";
    }
    Matcher suffix = UNIT_SUFFIX.matcher(columnName);
    if (suffix.find()) {
      return suffix.group(1).toLowerCase(Locale.ROOT);
    }
    Matcher time = TIME.matcher(key);
    String unit = time.matches() && !key.endsWith("times") ? time.group(1) : null;
    return Objects.requireNonNullElse(unit, "").replaceFirst("^sec.*", "s");
  }

  static String list(List<String> names) {
    return names.stream().limit(40).map(Names::quote).collect(joining(", "))
        + (names.size() > 40 ? ", ..." : "");
  }

  static String list(Table table, int... columns) {
    return list(IntStream.of(columns).mapToObj(table.header()::get).toList());
  }

  /** Names each row by one column's cell, or as "n=5, seed=2" for several. */
  static Function<Table.Row, String> labels(Table table, int... columns) {
    List<String> prefixes =
        IntStream.of(columns)
            .mapToObj(c -> columns.length == 1 ? "" : Names.key(table.header().get(c)) + "=")
            .toList();
    return row -> {
      StringJoiner label = new StringJoiner(", ");
      for (int i = 0; i < columns.length; i++) {
        String cell = row.text(columns[i]);
        if (!cell.isEmpty()) {
          label.add(prefixes.get(i) + cell);
        }
      }
      if (label.length() == 0) {
        throw row.error(columns[0], "the name is empty");
      }
      return label.toString();
    };
  }

  /** Names each row's solver by one column's cell, or as "A / fast" for several. */
  static Function<Table.Row, String> solverLabels(Table table, int... columns) {
    return columns.length == 1
        ? labels(table, columns)
        : row -> IntStream.of(columns).mapToObj(row::text).collect(joining(" / "));
  }

  static int[] given(Table table, List<String> names) {
    return names.stream().mapToInt(table::column).toArray();
  }

  private static boolean isTime(String name) {
    return TIME.matcher(Names.key(name)).matches();
  }

  private static List<String> names(String list) {
    return List.of(list.split(" ", -1));
  }
}
