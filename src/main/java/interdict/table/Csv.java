package interdict.table;

import java.util.List;
import java.util.StringJoiner;

/** Writes CSV that spreadsheets open as text and that {@link Table} reads back. */
public final class Csv {
  private static final String FORMULA_STARTS = "=+-@";
  private static final String NEEDS_QUOTES = ",;\t\"\n\r";

  private Csv() {}

  /**
   * One record, without a line end. A cell that a spreadsheet would run as a formula gets an
   * apostrophe in front, which {@link Table} removes.
   */
  public static String line(List<String> cells) {
    StringJoiner line = new StringJoiner(",");
    for (String cell : cells) {
      String safe = looksLikeFormula(cell) && !Numbers.isPlain(cell) ? "'" + cell : cell;
      // Semicolons and tabs are quoted too: they split cells in other locales' spreadsheets.
      line.add(needsQuotes(safe) ? '"' + safe.replace("\"", "\"\"") + '"' : safe);
    }
    return line.toString();
  }

  /** The cell as it was before {@link #line} guarded it. */
  static String restore(String cell) {
    return cell.startsWith("'") && looksLikeFormula(cell) ? cell.substring(1) : cell;
  }

  private static boolean looksLikeFormula(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c != '\'' && !Character.isWhitespace(c)) {
        return FORMULA_STARTS.indexOf(c) >= 0;
      }
    }
    return false;
  }

  private static boolean needsQuotes(String cell) {
    return cell.chars().anyMatch(c -> NEEDS_QUOTES.indexOf(c) >= 0);
  }
}
