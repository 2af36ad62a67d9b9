package interdict.imports;

import com.fasterxml.jackson.databind.JsonNode;
import interdict.table.BadInputException;
import interdict.table.Fields;
import interdict.table.Names;
import interdict.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One primary result of JMH, from its JSON or its CSV.
 *
 * @param score NaN where JMH has none
 * @param unit a time per operation, or operations per time
 */
record JmhRow(
    String place,
    String benchmark,
    String mode,
    String threads,
    SortedMap<String, String> parameters,
    double score,
    String unit)
    implements Origin {
  private static final Pattern PARAMETER = Pattern.compile("(?i)^param\\s*:\\s*");
  private static final String THROUGHPUT = "ops/";

  JmhRow {
    if (!TimeUnits.isKnown(unit.replace(THROUGHPUT, ""))) {
      throw new BadInputException(
              "unknown unit " + Names.quote(unit) + ". JMH writes units such as ns/op and ops/s")
          .at(place);
    }
    if (score < 0) {
      throw new BadInputException("the score is negative").at(place);
    }
  }

  static boolean recognises(Table table) {
    return Stream.of("benchmark", "mode", "score", "samples", "unit")
            .filter(name -> table.find(name).isPresent())
            .count()
        >= 4;
  }

  static List<JmhRow> fromTable(Table table) {
    int benchmark = table.column("Benchmark");
    int mode = table.column("Mode");
    int score = table.column("Score");
    int unit = table.column("Unit");
    int threads = table.find("Threads").orElse(-1);
    List<JmhRow> rows = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      String name = row.text(benchmark);
      if (name.isEmpty()) {
        throw row.error(benchmark, "the name is empty");
      }
      // After a colon comes a secondary result, such as a percentile or a profiler's counter.
      if (name.contains(":") || name.equals(table.header().get(benchmark))) {
        continue;
      }
      boolean noScore = isNoScore(row.text(score));
      rows.add(
          new JmhRow(
              row.place(),
              name,
              row.text(mode),
              threads < 0 ? "" : row.text(threads),
              parameters(table, row),
              noScore ? Double.NaN : row.decimal(score).doubleValue(),
              row.text(unit)));
    }
    return rows;
  }

  static List<JmhRow> fromJson(JsonNode root, String file) {
    if (!root.isArray()) {
      throw new BadInputException("not JMH's JSON, which is a list of results").at(file);
    }
    List<JmhRow> rows = new ArrayList<>();
    for (JsonNode node : root) {
      String place = file + ": result " + (rows.size() + 1);
      Fields result = Fields.of(node, place);
      if (!result.has("primaryMetric")) {
        throw result.error("not JMH's JSON: the key 'primaryMetric' is missing");
      }
      Fields metric = result.object("primaryMetric");
      SortedMap<String, String> parameters = new TreeMap<>();
      node.path("params")
          .properties()
          .forEach(p -> parameters.put(p.getKey(), p.getValue().asText()));
      BigDecimal score =
          metric.has("score") && isNoScore(metric.text("score")) ? null : metric.decimal("score");
      rows.add(
          new JmhRow(
              place,
              result.text("benchmark"),
              result.text("mode"),
              result.has("threads") ? result.text("threads") : "",
              parameters,
              score == null ? Double.NaN : score.doubleValue(),
              metric.text("scoreUnit")));
    }
    return rows;
  }

  boolean isThroughput() {
    return unit.startsWith(THROUGHPUT);
  }

  /** The unit of {@link #timePerOperation}. */
  String timeUnit() {
    return isThroughput() ? unit.substring(THROUGHPUT.length()) + "/op" : unit;
  }

  double timePerOperation() {
    return isThroughput() ? 1 / score : score;
  }

  String method() {
    return benchmark.substring(benchmark.lastIndexOf('.') + 1);
  }

  /** The class without its package. */
  String className() {
    String qualified = benchmark.substring(0, Math.max(0, benchmark.lastIndexOf('.')));
    return qualified.substring(qualified.lastIndexOf('.') + 1);
  }

  /** The parameters, and the other things that flags can name as columns. */
  @Override
  public Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>(parameters);
    cells.putIfAbsent("mode", mode);
    cells.putIfAbsent("threads", threads);
    cells.putIfAbsent("class", className());
    cells.putIfAbsent("method", method());
    cells.putIfAbsent("benchmark", benchmark);
    return cells;
  }

  /** A column's name without the "Param: " of JMH's CSV. */
  static String withoutPrefix(String column) {
    return PARAMETER.matcher(column).replaceFirst("");
  }

  private static SortedMap<String, String> parameters(Table table, Table.Row row) {
    SortedMap<String, String> parameters = new TreeMap<>();
    for (int column = 0; column < table.header().size(); column++) {
      String name = table.header().get(column);
      if (PARAMETER.matcher(name).lookingAt() && !row.text(column).isEmpty()) {
        parameters.put(withoutPrefix(name), row.text(column));
      }
    }
    return parameters;
  }

  private static boolean isNoScore(String text) {
    return text.matches("(?i)|nan|n/a|[+-]?(inf|infinity|∞)");
  }
}
