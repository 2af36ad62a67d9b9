package interdict.result;

import java.util.Map;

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
    Map<String, String> solvers) {}
