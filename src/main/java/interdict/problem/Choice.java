package interdict.problem;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** A candidate solution: the chosen items and, for an assignment, each taken job's team. */
final class Choice {
  private final int[] items;
  private final SortedMap<Integer, int[]> teams;

  private Choice(int[] items, SortedMap<Integer, int[]> teams) {
    this.items = items;
    this.teams = teams;
  }

  static Choice of(int[] ascendingItems) {
    return new Choice(ascendingItems, new TreeMap<>());
  }

  static Choice ofTeams(Map<Integer, int[]> ascendingTeams) {
    int[] workers =
        ascendingTeams.values().stream().flatMapToInt(Arrays::stream).sorted().toArray();
    return new Choice(workers, new TreeMap<>(ascendingTeams));
  }

  int[] items() {
    return items;
  }

  SortedMap<Integer, int[]> teams() {
    return teams;
  }

  boolean repeatsAnItem() {
    for (int i = 1; i < items.length; i++) {
      if (items[i] <= items[i - 1]) {
        return true;
      }
    }
    return false;
  }
}
