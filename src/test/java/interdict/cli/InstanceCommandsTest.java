package interdict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import interdict.problem.Method;
import interdict.problem.Problem;
import interdict.problem.Size;
import interdict.table.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstanceCommandsTest {
  private static final String PAPER = "examples/selection.json";
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ip-1", "ip-5"})
  void thePapersExampleCostsSeven(String model) {
    Cli solve = Cli.run("solve", PAPER, "--model", model, "--json");
    assertThat(solve.out())
        .startsWith("{\"status\": \"optimal\", \"objective\": 7, \"bound\": 7,")
        // Items 2 and 3 are a second optimum.
        .containsPattern("selected\": (\\[1, 4].*attack\": \\[1]|\\[2, 3].*attack\": \\[3])")
        .hasLineCount(1);
    assertThat(solve.err()).isEmpty();
    assertThat(solve.status()).isZero();
  }

  @Test
  void answersUseTheUsersNames() {
    // Bilbao and Dundee together outweigh the budget, and Córdoba does alone.
    assertThat(Cli.run("solve", "examples/suppliers.csv", "--budget", 10, "--p", 2).out())
        .contains(
            "optimal, cost 43.25",
            "selected: Bilbao (2), Córdoba (3), Dundee (4)",
            "attack: Bilbao (2)");
    // Surviving the loss of any one edge takes the ring.
    String graph = "solve examples/network.gml --cost-attribute km --weight 1 --budget 1 --json";
    assertThat(run(graph + " --connectivity 1").out())
        .contains(
            "\"objective\": 7.25",
            "[\"Harbour-Market\", \"Market-Station\", \"Station-Campus\", \"Campus-Harbour\"]");
    Cli infeasible = run(graph);
    assertThat(infeasible.out()).contains("\"status\": \"infeasible\", \"objective\": null");
    assertThat(infeasible.status()).isZero();
  }

  @Test
  void anAssignmentHasTeams() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("jobs.json"),
            """
            {"problem": "assignment", "profits": [1, 8], "demands": [1, 1], "weights": [6, 5], "budget": 10}""");
    assertThat(Cli.run("solve", file, "--json").out())
        .contains(
            "\"objective\": 8", "\"teams\": {\"2\": [1, 2]}", "\"team_attacks\": {\"2\": [2]}")
        .doesNotContain("selected");
    assertThat(Cli.run("solve", file).out()).contains("profit 8", "job 2: workers 1, 2");
  }

  @Test
  void aSlipInANodesNameIsPointedOut() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("edges.csv"), "from,to,cost,weight\nAyr,Bath,1,1\nbath,Ayr,1,1\n");
    assertThat(Cli.run("solve", file, "--budget", 0).err())
        .contains("'Bath' and 'bath' are read as two");
  }

  @Test
  void aBadFileLosesNothingOfTheOthers() {
    Cli solve = Cli.run("solve", PAPER, "absent.json", "examples/subgraph.json", "--json");
    assertThat(
            solve.out().lines().map(line -> Documents.readJson("out", line).get("status").asText()))
        .containsExactly("optimal", "error", "optimal");
    assertThat(solve.err()).isEqualToIgnoringNewLines("interdict: absent.json: no such file");
    assertThat(solve.status()).isEqualTo(2);
  }

  @Test
  void aRelaxationGivesABoundAndNoItems() {
    String line = Cli.run("solve", PAPER, "--model", "ip-1", "--relax", "--json").out();
    // Item 2 and four tenths of item 4 are the cheapest way to weigh 11.
    assertThat(Documents.readJson("out", line).get("objective").asDouble()).isBetween(4.999, 5.001);
    assertThat(line).contains("\"selected\": []", "\"relaxed\": true");
  }

  @Test
  void anAttackTakesNumbersRangesAndNames() {
    assertThat(Cli.run("attack", PAPER, "--select", "4,1", "--json").out())
        .contains("\"failed\": [1]", "\"survivors\": 1", "\"spent\": 3");
    assertThat(run("attack examples/suppliers.csv --budget 12 --select Aalborg,3-5").out().lines())
        .containsExactly("failed: Aalborg (1), Dundee (4)", "survivors: 2 of 4", "spent: 12 of 12");
  }

  @Test
  void aGeneratedFileIsTheInstanceOfItsSeed() throws IOException {
    Cli generate = run("generate --problem selection --generator gen-2 --n 30 --p 3 --seed 7");
    Path file = Files.writeString(folder.resolve("generated.json"), generate.out());
    Object expected =
        Method.named("auto")
            .solve(Problem.SELECTION.generate("gen-2", new Size(30, 3, null), 7))
            .objective();
    assertThat(Cli.run("solve", file).out()).contains("optimal, cost " + expected + " ");
  }

  @Test
  void anExportedSubgraphSaysWhichCutsItHolds() throws IOException {
    for (String name : List.of("model.lp", "model.mps")) {
      Cli export =
          Cli.run(
              "export", "examples/subgraph.json", "--model", "dual", "--to", folder.resolve(name));
      assertThat(export.status()).isZero();
      assertThat(export.out()).isEmpty();
      assertThat(export.err()).contains("only the cuts around single nodes");
      assertThat(Files.readString(folder.resolve(name)))
          .contains("only the cuts around single nodes", "x_6");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve examples/selection.json --model ip3|Did you mean 'ip-3'",
        "solve examples/selection.json --model ip-1 --p 2|selection.json: ip-1 applies to p = 1",
        "solve examples/selection.json --p 1.5|not a whole number",
        "solve examples/selection.json --time-limit 0|time limit",
        "solve examples/selection.json --budget 1,000|ambiguous",
        "solve examples/suppliers.csv --p 1|suppliers.csv: this format holds no budget",
        "solve examples/suppliers.csv --budget 1|needs --p",
        "solve examples/network.gml --weight 1 --weight-attribute km|not both",
        "attack examples/selection.json --select 5|from 1 to 4",
        "attack examples/selection.json --select 0|from 1 to 4",
        "attack examples/selection.json --select 1,1|item 1 is given twice",
        "attack examples/suppliers.csv --budget 1 --select Bilbo|Did you mean 'Bilbao'",
        "generate --problem selection --n 5|needs p",
        "export examples/selection.json --to model.txt|.lp or .mps"
      })
  void badInputExitsWithTwoAndOnlyAMessage(String command, String message) {
    Cli cli = run(command);
    assertThat(cli.err()).contains(message).doesNotContain("Exception", "\tat ");
    assertThat(cli.out()).isEmpty();
    assertThat(cli.status()).isEqualTo(2);
  }

  private static Cli run(String command) {
    return Cli.run((Object[]) command.split(" ", -1));
  }
}
