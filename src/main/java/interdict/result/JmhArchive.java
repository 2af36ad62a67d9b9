package interdict.result;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import interdict.table.BadInputException;
import interdict.table.Documents;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * jmh.json: JMH's own results, one entry to a line. While a run lasts, each fork keeps its entry in
 * a file of its own, so that saving costs the same for the last fork as for the first.
 */
final class JmhArchive {
  private static final String PART = ".jmh-";

  private final Path folder;
  private final Path file;

  JmhArchive(Path folder) {
    this.folder = folder;
    this.file = folder.resolve("jmh.json");
  }

  /** Replaces what this fork saved before. */
  void save(String fork, String json) {
    DurableFiles.replace(folder.resolve(PART + fork), json);
  }

  /** Every entry as one line, those of unfinished forks included. */
  Set<String> read() {
    Set<String> entries = new LinkedHashSet<>();
    if (Files.exists(file)) {
      addEntries(file, entries);
    }
    Folders.list(folder, PART).forEach(part -> addEntries(part, entries));
    return entries;
  }

  /** Moves the forks' files and the given entries into jmh.json. It is safe to repeat. */
  void collect(Collection<String> more) {
    List<Path> parts = Folders.list(folder, PART);
    if (parts.isEmpty() && more.isEmpty()) {
      return;
    }
    Set<String> entries = read();
    entries.addAll(more);
    DurableFiles.replace(file, entries.stream().collect(Collectors.joining(",\n", "[\n", "\n]\n")));
    parts.forEach(Folders::delete);
  }

  private static void addEntries(Path source, Set<String> entries) {
    JsonNode list = Documents.readJson(source);
    if (!list.isArray()) {
      throw new BadInputException("expected JMH's list of results").in(source);
    }
    for (JsonNode entry : list) {
      if (entry instanceof ObjectNode object) {
        removePaths(object);
      }
      entries.add(entry.toString());
    }
  }

  /** Results get published, and this machine's folders are nobody's business. */
  private static void removePaths(ObjectNode entry) {
    List<String> arguments = entry.path("jvmArgs").valueStream().map(JsonNode::asText).toList();
    entry.put("jvm", "java");
    var kept = entry.putArray("jvmArgs");
    arguments.stream()
        .filter(text -> !text.contains("/") && !text.contains("\\"))
        .forEach(kept::add);
  }
}
