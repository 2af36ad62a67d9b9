package interdict.problem;

import interdict.table.BadInputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Choose the cheapest edges that keep a graph 1- or 2-edge-connected under every attack. */
public final class Subgraph extends Instance {
  /**
   * An undirected edge. Edges may be parallel; a loop is allowed and never of use.
   *
   * @param from the name of one end
   * @param to the name of the other end
   * @param cost what choosing it costs
   * @param weight what the adversary pays to fail it
   */
  public record Edge(String from, String to, BigDecimal cost, BigDecimal weight) {}

  // Minimum cuts are found in doubles, which hold every integer up to 2^53.
  private static final long EXACT_TOTAL_WEIGHT = 4_000_000_000_000_000L;

  final int[] from;
  final int[] to;
  private final List<String> nodes;
  private final List<Edge> edges;
  private final int connectivity;

  private Subgraph(List<String> namedNodes, List<Edge> edges, BigDecimal budget, int connectivity) {
    super(
        Threat.of(edges.stream().map(Edge::weight).toList(), budget),
        Prices.of(edges.stream().map(Edge::cost).toList(), "cost", RoundingMode.FLOOR));
    threat.requireTotalAtMost(EXACT_TOTAL_WEIGHT, "4e15");
    Map<String, Integer> numbers = new LinkedHashMap<>();
    namedNodes.forEach(node -> number(node, numbers));
    from = new int[edges.size()];
    to = new int[edges.size()];
    for (int edge = 0; edge < from.length; edge++) {
      from[edge] = number(edges.get(edge).from(), numbers);
      to[edge] = number(edges.get(edge).to(), numbers);
    }
    Limits.requireAtLeast(numbers.size(), 1, "the number of nodes");
    Limits.requireAtMost(numbers.size(), Limits.NODES, "nodes");
    this.nodes = List.copyOf(numbers.keySet());
    this.edges = edges;
    this.connectivity = connectivity;
  }

  /**
   * An instance on the nodes that are listed or that an edge names.
   *
   * @param nodes may be empty
   * @param connectivity how many edges of every cut must survive: 1 or 2
   */
  public static Subgraph of(
      List<String> nodes, List<Edge> edges, BigDecimal budget, int connectivity) {
    if (connectivity != 1 && connectivity != 2) {
      throw new BadInputException("connectivity must be 1 or 2, but is " + connectivity);
    }
    Limits.requireAtMost(edges.size(), Limits.EDGES, "edges");
    return new Subgraph(nodes, List.copyOf(edges), budget, connectivity);
  }

  /** The names of all nodes. */
  public List<String> nodes() {
    return nodes;
  }

  /** The edges, which are this instance's items. */
  public List<Edge> edges() {
    return edges;
  }

  /** How many edges of every cut must survive. */
  public int connectivity() {
    return connectivity;
  }

  @Override
  public Problem problem() {
    return Problem.SUBGRAPH;
  }

  @Override
  public Size size() {
    return new Size(nodes.size(), null, null);
  }

  @Override
  public String itemName(int item) {
    return edges.get(item).from() + "-" + edges.get(item).to();
  }

  @Override
  Optional<String> fault(Choice choice) {
    return MinimumCuts.violated(this, choice.items()).stream()
        .findFirst()
        .map(
            side ->
                "the adversary leaves "
                    + threat.survivors(crossing(side, choice.items()))
                    + " edges of the cut around "
                    + side.stream().limit(5).mapToObj(nodes::get).toList()
                    + (side.cardinality() > 5 ? " and more" : "")
                    + ", but the connectivity is "
                    + connectivity);
  }

  @Override
  Shape shape() {
    int[] degrees = new int[nodes.size()];
    for (int edge = 0; edge < from.length; edge++) {
      degrees[from[edge]]++;
      degrees[to[edge]]++;
    }
    return new Shape(new IntList(degrees), List.of(connectivity));
  }

  /** Those of the edges that have exactly one end in the side. */
  int[] crossing(BitSet side, int[] among) {
    return Arrays.stream(among)
        .filter(edge -> side.get(from[edge]) != side.get(to[edge]))
        .toArray();
  }

  boolean isViolated(BitSet side, int[] chosen) {
    return threat.survivors(crossing(side, chosen)) < connectivity;
  }

  List<BitSet> singleNodeCuts() {
    List<BitSet> cuts = new ArrayList<>();
    for (int node = 0; node < nodes.size() && nodes.size() > 1; node++) {
      BitSet side = new BitSet();
      side.set(node);
      cuts.add(canonical(side));
    }
    return cuts;
  }

  /** The smaller side of a cut, so that each cut has one representation. */
  BitSet canonical(BitSet side) {
    BitSet other = (BitSet) side.clone();
    other.flip(0, nodes.size());
    int excess = side.cardinality() - other.cardinality();
    return excess < 0 || (excess == 0 && side.get(0)) ? side : other;
  }

  private static int number(String node, Map<String, Integer> numbers) {
    return numbers.computeIfAbsent(node, name -> numbers.size());
  }
}
