package interdict.result;

import interdict.table.Numbers;
import interdict.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/** The columns of adversary.csv. */
final class AdversaryFormat implements RowFormat<AdversaryRow> {
  private static final List<String> COLUMNS =
      List.of(
          "experiment",
          "generator",
          "n",
          "algorithm",
          "nanos",
          "error_nanos",
          "samples",
          "machine");

  @Override
  public String fileName() {
    return "adversary.csv";
  }

  @Override
  public List<String> columns() {
    return COLUMNS;
  }

  @Override
  public List<String> cells(AdversaryRow row) {
    return List.of(
        row.experiment(),
        row.generator(),
        Integer.toString(row.n()),
        row.algorithm(),
        Numbers.plain(row.nanos()),
        Double.isNaN(row.errorNanos()) ? "" : Numbers.plain(row.errorNanos()),
        Long.toString(row.samples()),
        row.machine());
  }

  @Override
  public Function<Table.Row, AdversaryRow> reader(Table table) {
    NamedCells cells = new NamedCells(table, COLUMNS);
    return row ->
        new AdversaryRow(
            cells.experiment(row),
            cells.requiredText(row, "generator"),
            cells.integer(row, "n"),
            cells.requiredText(row, "algorithm"),
            cells.amount(row, "nanos"),
            Objects.requireNonNullElse(cells.optionalAmount(row, "error_nanos"), Double.NaN),
            cells.integer(row, "samples"),
            cells.requiredText(row, "machine"));
  }
}
