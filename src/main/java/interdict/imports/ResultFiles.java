package interdict.imports;

import interdict.table.BadInputException;
import interdict.table.DecimalMark;
import interdict.table.Documents;
import interdict.table.Table;
import interdict.table.TextFile;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;

/** Reads anyone's results, telling the formats apart by their content. */
public final class ResultFiles {
  private static final Pattern JSON = Pattern.compile("\\s*(//.*\\s*)?(\\[\\s*[{\\]]|\\{\\s*\")");

  private final ImportOptions options;
  private final RowFilter filter;
  private final Observations observations = new Observations();
  // These two name their solvers only when every file has been read.
  private final OwnResults ownResults;
  private final JmhResults jmhResults;

  private ResultFiles(ImportOptions options) {
    this.options = options;
    this.filter = new RowFilter(options.where());
    this.ownResults = new OwnResults(options, observations);
    this.jmhResults = new JmhResults(options, filter, observations);
  }

  /**
   * The measurements of all the files together.
   *
   * @throws BadInputException wherever a file leaves a doubt, saying which flag settles it
   */
  public static ImportedResults read(List<Path> files, ImportOptions options) {
    ResultFiles reader = new ResultFiles(options);
    Set<Path> seen = new HashSet<>();
    for (Path file : files) {
      if (!seen.add(file.toAbsolutePath().normalize())) {
        throw new BadInputException("the file is given twice").in(file);
      }
      reader.read(file, solverName(file, files));
    }
    String place = files.size() == 1 ? files.get(0).toString() : "the " + files.size() + " files";
    reader.filter.requireEveryConditionMet(place);
    reader.ownResults.finish();
    reader.jmhResults.finish();
    return reader.observations.results(options.repeats(), place);
  }

  private void read(Path file, String solverName) {
    String text = TextFile.read(file);
    if (JSON.matcher(text).lookingAt()) {
      jmhResults.add(JmhRow.fromJson(Documents.readJson(file.toString(), text), file.toString()));
    } else if (PerprofTable.recognises(text)) {
      new PerprofTable(file, text, solverName, options).readInto(observations, filter);
    } else {
      readTable(Table.parse(file.toString(), text, ColumnNames.expected(options)), solverName);
    }
  }

  private void readTable(Table parsed, String solverName) {
    DecimalMark mark = options.decimalMark();
    Table table = mark == null ? parsed : parsed.withDecimalMark(mark);
    table.requireDataRows();
    if (JmhRow.recognises(table)) {
      jmhResults.add(JmhRow.fromTable(table));
    } else if (OwnResults.recognises(table)) {
      ownResults.add(table, filter.rows(table));
    } else if (LongTable.recognises(table, options)) {
      new LongTable(table, options, observations).read(filter.rows(table), solverName);
    } else {
      new WideTable(table, options, observations).read(filter.rows(table), filter.columns(table));
    }
  }

  /** For a file that names no solver: its own name, or its path if another file has that name. */
  private static String solverName(Path file, List<Path> files) {
    String name = FilenameUtils.getBaseName(file.toString());
    long namesakes =
        files.stream().filter(f -> FilenameUtils.getBaseName(f.toString()).equals(name)).count();
    return namesakes > 1 ? file.toString() : name;
  }
}
