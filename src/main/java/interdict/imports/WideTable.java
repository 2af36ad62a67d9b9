package interdict.imports;

import static java.util.stream.Collectors.toSet;

import interdict.table.Names;
import interdict.table.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A table with one row per instance and one column per solver. */
final class WideTable {
  private static final String ADVICE =
      ". The table was read as one column per solver. If this column is no solver, list it in"
          + " --instance-column; for one row per run, give --solver-column and --value-column";

  private final Table table;
  private final Observations observations;
  private final StatusWords words;
  private final int[] instance;

  WideTable(Table table, ImportOptions options, Observations observations) {
    this.table = table;
    this.observations = observations;
    this.words = new StatusWords(options);
    this.instance =
        options.instanceColumns().isEmpty()
            ? new int[] {ColumnNames.first(table, ColumnNames.INSTANCE).orElse(0)}
            : ColumnNames.given(table, options.instanceColumns());
  }

  void read(List<Table.Row> rows, List<Integer> filterColumns) {
    int[] solvers = solverColumns(filterColumns);
    observations.unit("", table.name());
    observations.note(
        "Instances are read from "
            + ColumnNames.list(table, instance)
            + ", and these columns are the solvers: "
            + ColumnNames.list(table, solvers)
            + ".");
    Set<Integer> measured = IntStream.of(solvers).boxed().collect(toSet());
    for (Table.Row row : rows) {
      String name = ColumnNames.label(table, row, instance);
      Origin origin = new Origin.InTable(table, row, measured);
      for (int solver : solvers) {
        Outcome outcome = words.value(row, solver, ADVICE);
        observations.add(name, table.header().get(solver), outcome, origin);
      }
    }
  }

  private int[] solverColumns(List<Integer> filterColumns) {
    Set<Integer> taken = new HashSet<>(filterColumns);
    IntStream.of(instance).forEach(taken::add);
    List<String> header = table.header();
    // A column without a name is a data frame's index or a spacer.
    int[] solvers =
        IntStream.range(0, header.size())
            .filter(column -> !taken.contains(column) && !header.get(column).isEmpty())
            .toArray();
    if (solvers.length == 0) {
      throw table.error(
          "not a table of results: it needs the columns instance, solver and time, or an instance"
              + " column and one column per solver");
    }
    if (IntStream.of(solvers).mapToObj(header::get).anyMatch(n -> n.matches("\\d+[.,]\\d+"))
        && ColumnNames.first(table, ColumnNames.INSTANCE).isEmpty()) {
      throw table.error(
          "the first row holds numbers. Add a header such as instance,solver,time or instance,A,B");
    }
    Set<String> names = new HashSet<>();
    for (int solver : solvers) {
      if (!names.add(header.get(solver))) {
        throw table.error(
            "two columns are named " + Names.quote(header.get(solver)) + ". Rename one");
      }
    }
    return solvers;
  }
}
