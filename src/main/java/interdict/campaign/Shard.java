package interdict.campaign;

import interdict.result.AdversaryKey;
import interdict.result.Cell;
import interdict.result.Grid;
import interdict.result.Plan;
import interdict.result.SolveKey;
import interdict.table.BadInputException;
import interdict.table.Names;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One of several equal parts of a plan, numbered from 1. */
record Shard(int index, int count) {
  static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern TEXT = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  static Shard parse(String text) {
    Matcher parts = TEXT.matcher(text);
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new BadInputException(
        "--shard " + Names.quote(text) + ": expected I/N with I from 1 to N, such as 2/4");
  }

  /** Whether a unit of the {@link Deal} falls to this shard. */
  boolean holds(int unit) {
    return unit % count == index - 1;
  }

  /**
   * Numbers a plan's units, which are dealt to the shards in turn. A unit is an instance with all
   * its methods, so that each ratio comes from one machine. A ladder is one unit, since each size
   * depends on those before it.
   */
  static final class Deal {
    private final Map<List<Object>, Integer> firstUnit = new HashMap<>();
    private final Set<String> ladders = new HashSet<>();
    private int units;

    Deal(Plan plan) {
      for (Grid grid : plan.grids()) {
        if (grid.experiment().ladder() && !grid.cells().isEmpty()) {
          ladders.add(grid.name());
          reserve(List.of(grid.name()), 1);
        } else {
          grid.cells()
              .forEach(cell -> reserve(List.of(grid.name(), cell.shape()), grid.instances()));
        }
      }
      plan.adversaryKeys().forEach(key -> reserve(group(key), 1));
    }

    int units() {
      return units;
    }

    int unit(SolveKey key) {
      return ladders.contains(key.experiment())
          ? first(List.of(key.experiment()))
          : first(List.of(key.experiment(), Cell.of(key).shape())) + (int) key.seed() - 1;
    }

    int unit(AdversaryKey key) {
      return first(group(key));
    }

    private static List<Object> group(AdversaryKey key) {
      return List.of(key.experiment(), key.generator(), key.n());
    }

    private int first(List<Object> group) {
      return Objects.requireNonNull(firstUnit.get(group));
    }

    private void reserve(List<Object> group, int size) {
      if (firstUnit.putIfAbsent(group, units) == null) {
        units += size;
      }
    }
  }
}
