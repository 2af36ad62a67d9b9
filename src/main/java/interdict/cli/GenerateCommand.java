package interdict.cli;

import interdict.problem.InstanceFiles;
import interdict.problem.Problem;
import interdict.problem.Size;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Prints a random instance as JSON: the one that a run solves for this seed.",
    footer = {
      "  interdict generate --problem selection --generator gen-2 --n 40 --p 5 --seed 1 > items.json",
      "  interdict generate --problem assignment --generator gen-1 --n 30 --m 5 --seed 1",
      "  interdict generate --problem subgraph --generator gen-1 --n 20 --seed 1"
    })
final class GenerateCommand extends Subcommand {
  @Option(
      names = "--problem",
      required = true,
      paramLabel = "P",
      description = "selection, assignment or subgraph.")
  private String problem = "";

  @Option(
      names = "--generator",
      paramLabel = "G",
      description = "gen-1 (default) or gen-2; for selection also wide or partition.")
  private String generator = "gen-1";

  @Option(
      names = "--n",
      required = true,
      paramLabel = "N",
      description = "The number of items, workers or nodes.")
  private int n;

  @Option(
      names = "--p",
      paramLabel = "P",
      description = "For selection: how many items must survive.")
  private @Nullable Integer p;

  @Option(names = "--m", paramLabel = "M", description = "For assignment: the number of jobs.")
  private @Nullable Integer m;

  @Option(names = "--seed", paramLabel = "S", description = "The seed (default: 1).")
  private long seed = 1;

  @Override
  public Integer call() throws IOException {
    InstanceFiles.write(Problem.named(problem).generate(generator, new Size(n, p, m), seed), out());
    return 0;
  }
}
