package interdict.result;

import interdict.problem.Problem;
import interdict.problem.Status;
import interdict.table.BadInputException;
import interdict.table.Names;
import interdict.table.Numbers;
import interdict.table.Table;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The columns of results.csv. */
final class SolveFormat implements RowFormat<ResultRow> {
  private static final List<String> COLUMNS =
      List.of(
          ("experiment,problem,generator,n,p,m,seed,model,solver,status,seconds,build_seconds,"
                  + "objective,bound,nodes,separation,rounds,cuts,relaxed,time_limit,message,"
                  + "machine")
              .split(","));
  private static final List<Status> ALL_STATUSES = List.of(Status.values());
  private static final List<String> STATUSES = ALL_STATUSES.stream().map(Status::id).toList();
  private static final List<String> PROBLEMS =
      Arrays.stream(Problem.values()).map(Problem::id).toList();
  // Digits, because spreadsheets translate "true" and "false".
  private static final List<String> RELAXED = List.of("0", "1");

  @Override
  public String fileName() {
    return "results.csv";
  }

  @Override
  public List<String> columns() {
    return COLUMNS;
  }

  @Override
  public List<String> cells(ResultRow row) {
    SolveKey key = row.key();
    return List.of(
        key.experiment(),
        key.problem(),
        key.generator(),
        number(key.n()),
        number(key.p()),
        number(key.m()),
        number(key.seed()),
        key.model(),
        key.solver(),
        row.status().id(),
        number(row.seconds()),
        number(row.buildSeconds()),
        number(row.objective()),
        number(row.bound()),
        number(row.nodes()),
        key.separation(),
        number(row.rounds()),
        number(row.cuts()),
        row.relaxed() ? "1" : "0",
        number(row.timeLimit()),
        Names.trim(Names.printable(row.message())),
        row.machine());
  }

  @Override
  public Function<Table.Row, ResultRow> reader(Table table) {
    NamedCells cells = new NamedCells(table, COLUMNS);
    return row -> {
      Status status = ALL_STATUSES.get(choice(cells, row, "status", STATUSES));
      Double nodes = cells.optionalAmount(row, "nodes");
      return new ResultRow(
          key(cells, row),
          status,
          status.solved()
              ? Double.valueOf(cells.amount(row, "seconds"))
              : cells.optionalAmount(row, "seconds"),
          cells.optionalAmount(row, "build_seconds"),
          cells.optionalDecimal(row, "objective"),
          cells.optionalDecimal(row, "bound"),
          nodes == null ? null : Long.valueOf(nodes.longValue()),
          cells.optionalInteger(row, "rounds"),
          cells.optionalInteger(row, "cuts"),
          choice(cells, row, "relaxed", RELAXED) == 1,
          cells.amount(row, "time_limit"),
          cells.requiredText(row, "machine"),
          cells.text(row, "message"));
    };
  }

  private static SolveKey key(NamedCells cells, Table.Row row) {
    return new SolveKey(
        cells.experiment(row),
        PROBLEMS.get(choice(cells, row, "problem", PROBLEMS)),
        cells.requiredText(row, "generator"),
        cells.integer(row, "n"),
        cells.optionalInteger(row, "p"),
        cells.optionalInteger(row, "m"),
        cells.integer(row, "seed"),
        cells.requiredText(row, "model"),
        cells.text(row, "solver"),
        cells.text(row, "separation"));
  }

  private static int choice(NamedCells cells, Table.Row row, String column, List<String> valid) {
    String text = cells.text(row, column);
    int index = valid.contains(text) ? valid.indexOf(text) : valid.indexOf(Names.key(text));
    if (index < 0) {
      throw BadInputException.unknown(column, text, valid).at(row.place());
    }
    return index;
  }

  private static String number(@Nullable Number value) {
    if (value instanceof BigDecimal decimal) {
      return Numbers.plain(decimal);
    }
    if (value instanceof Double real) {
      return Numbers.plain(real);
    }
    return value == null ? "" : value.toString();
  }
}
