package interdict.imports;

import interdict.table.Names;
import interdict.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** This program's own results.csv, where the "solver" of a profile is the model. */
final class OwnResults {
  private static final List<String> INSTANCE =
      List.of("experiment", "problem", "generator", "n", "p", "m", "seed");
  private static final List<String> METHOD = List.of("model", "solver", "separation");

  private record Part(Table table, List<Table.Row> rows) {
    Stream<String> values(String column) {
      return table.find(column).stream().boxed().flatMap(c -> rows.stream().map(r -> r.text(c)));
    }
  }

  private final ImportOptions options;
  private final Observations observations;
  private final List<Part> parts = new ArrayList<>();

  OwnResults(ImportOptions options, Observations observations) {
    this.options = options;
    this.observations = observations;
  }

  static boolean recognises(Table table) {
    return Stream.of("problem", "generator", "n", "seed", "model", "status")
        .allMatch(name -> table.find(name).isPresent());
  }

  void add(Table table, List<Table.Row> rows) {
    parts.add(new Part(table, rows));
  }

  void finish() {
    List<String> compared = METHOD.stream().skip(1).filter(c -> values(c).size() > 1).toList();
    for (Part part : parts) {
      Table table = part.table();
      int[] instance = instanceColumns(table, compared);
      LongTable reader = new LongTable(table, options, observations);
      reader.read(
          part.rows(), row -> ColumnNames.label(table, row, instance), solver(table, compared));
      if (Names.key(reader.valueName()).equals("seconds")) {
        stateTimeLimit(part);
      }
    }
    Set<String> experiments = values("experiment");
    if (experiments.size() > 1) {
      observations.note(
          "The experiments "
              + ColumnNames.list(List.copyOf(experiments))
              + " are pooled, so a model fails wherever it did not run. --where experiment=NAME"
              + " keeps one.");
    }
  }

  private int[] instanceColumns(Table table, List<String> compared) {
    if (!options.instanceColumns().isEmpty()) {
      return ColumnNames.given(table, options.instanceColumns());
    }
    Stream<String> names = INSTANCE.stream();
    if (!options.solverColumns().isEmpty()) {
      // Whatever varies and does not name the solver must name the instance.
      names = Stream.of(names, Stream.of("model"), compared.stream()).flatMap(s -> s);
    }
    List<String> taken = options.solverColumns().stream().map(Names::key).toList();
    return present(table, names.filter(name -> !taken.contains(name)));
  }

  private Function<Table.Row, String> solver(Table table, List<String> compared) {
    if (!options.solverColumns().isEmpty()) {
      int[] columns = ColumnNames.given(table, options.solverColumns());
      return row -> LongTable.solverName(table, row, columns);
    }
    int[] model = {table.column("model")};
    int[] extras = present(table, compared.stream());
    return row -> {
      String extra =
          IntStream.of(extras)
              .mapToObj(row::text)
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      return ColumnNames.label(table, row, model) + (extra.isEmpty() ? "" : " (" + extra + ")");
    };
  }

  private void stateTimeLimit(Part part) {
    for (int column : part.table().find("time_limit").stream().toArray()) {
      part.rows().stream()
          .flatMap(row -> row.number(column).stream())
          .mapToDouble(BigDecimal::doubleValue)
          .max()
          .ifPresent(observations::timeLimit);
    }
  }

  private Set<String> values(String column) {
    return parts.stream()
        .flatMap(part -> part.values(column))
        .filter(value -> !value.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static int[] present(Table table, Stream<String> names) {
    return names.flatMapToInt(name -> table.find(name).stream()).toArray();
  }
}
