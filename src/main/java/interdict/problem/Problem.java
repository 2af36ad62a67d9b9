package interdict.problem;

import interdict.table.BadInputException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The three problems of the paper, with their generators. */
public enum Problem {
  /** See {@link Selection}. */
  SELECTION,
  /** See {@link Assignment}. */
  ASSIGNMENT,
  /** See {@link Subgraph}. */
  SUBGRAPH;

  /** The problem with this {@link #id}. */
  public static Problem named(String id) {
    List<String> ids = Arrays.stream(values()).map(Problem::id).toList();
    if (!ids.contains(id)) {
      throw BadInputException.unknown("problem", id, ids);
    }
    return values()[ids.indexOf(id)];
  }

  /** The name in files and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The names of its generators. */
  public List<String> generators() {
    return switch (this) {
      case SELECTION -> List.of("gen-1", "gen-2", "wide", "partition");
      case ASSIGNMENT -> List.of("gen-1", "gen-2");
      case SUBGRAPH -> List.of("gen-1");
    };
  }

  /** The names of the models that can solve it, users' own included. */
  public List<String> models() {
    return Catalogue.names().stream().filter(model -> Catalogue.solves(model, this)).toList();
  }

  /** Throws {@link IllegalArgumentException} unless {@link #generate} takes these arguments. */
  public void validate(String generator, Size size) {
    if (!generators().contains(generator)) {
      throw BadInputException.unknown(id() + " generator", generator, generators());
    }
    Limits.requireAtLeast(size.n(), this == SUBGRAPH ? 2 : 1, "n");
    requireOnlyFor(SELECTION, size.p(), "p", 0);
    requireOnlyFor(ASSIGNMENT, size.m(), "m", 1);
    Limits.requireAtMost(Objects.requireNonNullElse(size.m(), 0), Limits.JOBS, "jobs");
    if (this == SUBGRAPH) {
      Limits.requireAtMost(Generators.edgeCount(size.n()), Limits.EDGES, "edges");
    } else {
      Limits.requireAtMost(size.n(), Limits.ITEMS, this == SELECTION ? "items" : "workers");
    }
  }

  /** A random instance, the same for these arguments on every machine and in every release. */
  public Instance generate(String generator, Size size, long seed) {
    validate(generator, size);
    Generators source = new Generators(generator, size, seed);
    return switch (this) {
      case SELECTION -> source.selection(Objects.requireNonNull(size.p()));
      case ASSIGNMENT -> source.assignment(Objects.requireNonNull(size.m()));
      case SUBGRAPH -> source.subgraph();
    };
  }

  /** The shape of the generated instances of a size. */
  Shape shape(Size size) {
    int n = size.n();
    int m = Math.max(1, Objects.requireNonNullElse(size.m(), 1));
    return switch (this) {
      case SELECTION -> Shape.uniform(1, n, List.of(Objects.requireNonNullElse(size.p(), 1)));
      case ASSIGNMENT ->
          Shape.uniform(
              m,
              n,
              new IntList(IntStream.rangeClosed(1, Generators.largestDemand(n, m)).toArray()));
      case SUBGRAPH ->
          Shape.uniform(n, (int) (2 * Generators.edgeCount(n) / Math.max(1, n)), List.of(2));
    };
  }

  private void requireOnlyFor(Problem owner, @Nullable Integer value, String name, int least) {
    if ((value != null) != (this == owner)) {
      throw new BadInputException(id() + (value == null ? " needs " : " takes no ") + name);
    }
    if (value != null) {
      Limits.requireAtLeast(value, least, name);
    }
  }
}
