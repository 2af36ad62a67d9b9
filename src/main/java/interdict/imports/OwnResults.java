package interdict.imports;

import interdict.table.Names;
import interdict.table.Table;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** This program's own results.csv, where the "solver" of a profile is the model. */
final class OwnResults {
  private static final List<String> INSTANCE =
      List.of("experiment", "problem", "generator", "n", "p", "m", "seed");

  private record Part(Table table, List<Table.Row> rows) {}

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
    int[] solver = ColumnNames.given(table, options.solverColumns());
    List<Table.Row> named =
        rows.stream().filter(row -> solver.length != 1 || !row.text(solver[0]).isEmpty()).toList();
    if (named.size() < rows.size()) {
      observations.note(
          "Rows with nothing in " + ColumnNames.list(table, solver) + " are left out.");
    }
    parts.add(new Part(table, named));
  }

  void finish() {
    boolean severalSolvers = values("solver").size() > 1;
    Set<String> separatedModels = modelsWithSeveralSeparations();
    Contradictions contradictions = new Contradictions(parts.stream().map(Part::table).toList());
    if (contradictions.count() > 0) {
      observations.note(
          "Claims that another model's verified solution contradicts count as failures: "
              + contradictions.count()
              + ".");
    }
    for (Part part : parts) {
      Table table = part.table();
      int[] instance = instanceColumns(table, severalSolvers, !separatedModels.isEmpty());
      LongTable reader = new LongTable(table, options, observations);
      reader.read(
          part.rows(),
          ColumnNames.labels(table, instance),
          solver(table, severalSolvers, separatedModels),
          row -> contradictions.contains(table, row));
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

  private int[] instanceColumns(Table table, boolean severalSolvers, boolean severalSeparations) {
    if (!options.instanceColumns().isEmpty()) {
      return ColumnNames.given(table, options.instanceColumns());
    }
    List<String> names = new ArrayList<>(INSTANCE);
    List<String> taken = options.solverColumns().stream().map(Names::key).toList();
    if (!taken.isEmpty() && !taken.contains("model")) {
      names.add("model");
    }
    // Whatever varies and does not name the solver must name the instance.
    if (!taken.isEmpty() && severalSolvers) {
      names.add("solver");
    }
    if (!taken.isEmpty() && severalSeparations) {
      names.add("separation");
    }
    names.removeAll(taken);
    return names.stream().flatMapToInt(name -> table.find(name).stream()).toArray();
  }

  private Function<Table.Row, String> solver(
      Table table, boolean severalSolvers, Set<String> separatedModels) {
    if (!options.solverColumns().isEmpty()) {
      int[] columns = ColumnNames.given(table, options.solverColumns());
      return ColumnNames.solverLabels(table, columns);
    }
    Function<Table.Row, String> models = ColumnNames.labels(table, table.column("model"));
    Function<Table.Row, String> solver = cell(table, "solver");
    Function<Table.Row, String> separation = cell(table, "separation");
    return row -> {
      String model = models.apply(row);
      String details =
          Stream.of(
                  severalSolvers ? solver.apply(row) : "",
                  separatedModels.contains(model) ? separation.apply(row) : "")
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(", "));
      return details.isEmpty() ? model : model + " (" + details + ")";
    };
  }

  private Set<String> modelsWithSeveralSeparations() {
    Map<String, Set<String>> separations = new HashMap<>();
    for (Part part : parts) {
      Function<Table.Row, String> model = cell(part.table(), "model");
      Function<Table.Row, String> separation = cell(part.table(), "separation");
      for (Table.Row row : part.rows()) {
        if (!separation.apply(row).isEmpty()) {
          separations
              .computeIfAbsent(model.apply(row), m -> new HashSet<>())
              .add(separation.apply(row));
        }
      }
    }
    separations.values().removeIf(used -> used.size() < 2);
    return separations.keySet();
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
        .flatMap(part -> part.rows().stream().map(cell(part.table(), column)))
        .filter(value -> !value.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Reads a column, or "" if the table has none. */
  static Function<Table.Row, String> cell(Table table, String name) {
    int column = table.find(name).orElse(-1);
    return row -> column < 0 ? "" : row.text(column);
  }
}
