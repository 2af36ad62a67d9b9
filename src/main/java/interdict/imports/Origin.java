package interdict.imports;

import interdict.table.Table;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Where a measurement came from, to tell the user how repeated rows differ. */
interface Origin {
  String place();

  /** The row's cells by column name, without its measured value and its status. */
  Map<String, String> cells();

  /** A row of a table. Nothing is copied unless a message needs it. */
  record InTable(Table table, Table.Row row, Set<Integer> measured) implements Origin {
    @Override
    public String place() {
      return row.place();
    }

    @Override
    public Map<String, String> cells() {
      Map<String, String> cells = new LinkedHashMap<>();
      for (int column = 0; column < table.header().size(); column++) {
        if (!measured.contains(column) && !table.header().get(column).isEmpty()) {
          cells.put(table.header().get(column), row.text(column));
        }
      }
      return cells;
    }
  }

  /** A line with no further cells. */
  record Line(String place) implements Origin {
    @Override
    public Map<String, String> cells() {
      return Map.of();
    }
  }
}
