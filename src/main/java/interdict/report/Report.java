package interdict.report;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that a report says, before any of it is written.
 *
 * @param warnings what a reader must know before trusting the numbers
 * @param machines a line for each machine that measured
 */
record Report(
    String name,
    String command,
    List<String> warnings,
    List<Section> sections,
    List<String> machines) {

  Report withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new Report(name, command, all, sections, machines);
  }

  /** For the terminal: each section's first table and finding, then the warnings. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (Section section : sections) {
      text.append(Escape.plain(section.title())).append('\n');
      text.append(section.tables().get(0).text());
      text.append(Escape.plain(section.finding())).append("\n\n");
    }
    warnings.forEach(warning -> text.append("Note: ").append(Escape.plain(warning)).append('\n'));
    return text.toString().stripTrailing() + "\n";
  }
}
