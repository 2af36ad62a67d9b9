package interdict.result;

import interdict.table.Table;
import java.util.List;
import java.util.function.Function;

/** How one kind of row is laid out in its CSV file. The last column is always the machine. */
interface RowFormat<T> {
  String fileName();

  List<String> columns();

  List<String> cells(T row);

  /** Reads the rows of this table, in whatever order its columns are. */
  Function<Table.Row, T> reader(Table table);
}
