package interdict.imports;

import interdict.problem.Status;
import interdict.result.CrossCheck;
import interdict.result.ResultRow;
import interdict.result.SolveKey;
import interdict.table.Names;
import interdict.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the claims in results.csv files that a run's report shows as wrong. */
final class Contradictions {
  private static final Map<String, Status> CLAIMS =
      Map.of("optimal", Status.OPTIMAL, "infeasible", Status.INFEASIBLE, "timeout", Status.TIMEOUT);

  private record Line(Table table, int number) {}

  private final Set<Line> contradicted = new HashSet<>();

  /** Every row is evidence, also one that --where leaves out. */
  Contradictions(List<Table> tables) {
    List<Line> lines = new ArrayList<>();
    List<ResultRow> claims = new ArrayList<>();
    for (Table table : tables) {
      if (table.find("objective").isPresent()) {
        collect(table, lines, claims);
      }
    }
    List<ResultRow> judged = CrossCheck.apply(claims);
    for (int i = 0; i < lines.size(); i++) {
      if (judged.get(i).status() == Status.WRONG) {
        contradicted.add(lines.get(i));
      }
    }
  }

  boolean contains(Table table, Table.Row row) {
    return contradicted.contains(new Line(table, row.line()));
  }

  int count() {
    return contradicted.size();
  }

  private static void collect(Table table, List<Line> lines, List<ResultRow> claims) {
    Function<Table.Row, String> status = keys(table, "status");
    Function<Table.Row, String> problem = keys(table, "problem");
    Function<Table.Row, String> generator = keys(table, "generator");
    Function<Table.Row, String> relaxed = keys(table, "relaxed");
    int n = table.column("n");
    int p = table.find("p").orElse(-1);
    int m = table.find("m").orElse(-1);
    int seed = table.column("seed");
    int objective = table.column("objective");
    for (Table.Row row : table.rows()) {
      Status claimed = CLAIMS.get(status.apply(row));
      if (claimed == null || relaxed.apply(row).equals("1")) {
        continue;
      }
      SolveKey key =
          new SolveKey(
              "",
              problem.apply(row),
              generator.apply(row),
              row.integer(n),
              size(row, p),
              size(row, m),
              row.decimal(seed).longValue(),
              "",
              "",
              "");
      BigDecimal value = row.number(objective).orElse(null);
      lines.add(new Line(table, row.line()));
      claims.add(
          new ResultRow(key, claimed, null, null, value, null, null, null, null, false, 0, "", ""));
    }
  }

  private static @Nullable Integer size(Table.Row row, int column) {
    return column < 0 || row.number(column).isEmpty() ? null : row.integer(column);
  }

  /** A column of few different words, each normalised once. */
  private static Function<Table.Row, String> keys(Table table, String column) {
    Map<String, String> keys = new HashMap<>();
    return OwnResults.cell(table, column).andThen(text -> keys.computeIfAbsent(text, Names::key));
  }
}
