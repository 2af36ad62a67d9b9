package interdict.result;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where and how rows were measured.
 *
 * @param machine a short id that rows refer to
 * @param jobs how many forks ran at once
 * @param solvers each solver's name, with its version and settings
 */
public record Environment(
    String machine,
    String version,
    String commit,
    String jvm,
    String os,
    String cpu,
    int cores,
    int jobs,
    Map<String, String> solvers) {

  /** The letter in front keeps spreadsheets from reading an id as a number. */
  static final String ID_PATTERN = "m[0-9a-f]{8}";

  /** Ends {@link #os} where Slurm ran the forks, perhaps beside other jobs on one node. */
  public static final String UNDER_SLURM = " under Slurm";

  /** An environment whose id follows from its contents, so that equal machines share one. */
  public static Environment of(
      String version,
      String commit,
      String jvm,
      String os,
      String cpu,
      int cores,
      int jobs,
      Map<String, String> solvers) {
    Map<String, String> sorted = new TreeMap<>(solvers);
    String contents = List.of(version, commit, jvm, os, cpu, cores, jobs, sorted).toString();
    String id = "m" + HexFormat.of().toHexDigits(contents.hashCode());
    return new Environment(id, version, commit, jvm, os, cpu, cores, jobs, sorted);
  }
}
