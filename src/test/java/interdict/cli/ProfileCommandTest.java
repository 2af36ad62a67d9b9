package interdict.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import interdict.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileCommandTest {
  private static final String RESULTS = "examples/results.csv";
  @TempDir Path out;

  @Test
  void theSummaryMatchesAHandCount() {
    Cli cli =
        Cli.run("profile", RESULTS, "--out", out, "--name", "n", "--shift", 1, "--time-limit", 99);
    assertThat(cli.status()).isZero();
    assertThat(out.resolve("reports/n/index.html")).isNotEmptyFile();
    Table summary = Table.read(out.resolve("profiles/n/summary.csv"));
    assertThat(summary.rows())
        .map(
            row ->
                row.text(0)
                    + " "
                    + row.text(summary.column("solved"))
                    + " "
                    + row.text(summary.column("wins")))
        .contains("A 5 3", "B 4 2", "C 4 1");
    Table.Row b =
        summary.rows().stream().filter(row -> row.text(0).equals("B")).findFirst().orElseThrow();
    assertThat(b.decimal(summary.column("shifted_geomean")).doubleValue())
        .isCloseTo(Math.pow(1.4 * 7 * 100 * 1.5 * 31, 0.2) - 1, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--floor=0", "--shift=-1", "--time-limit=NaN", "--name=../x", "--where=x"})
  void aBadFlagWritesNothing(String flag) {
    assertThat(Cli.run("profile", RESULTS, "--out", out, flag).status()).isEqualTo(2);
    assertThat(out).isEmptyDirectory();
  }

  @Test
  void aRunsReportIsNotReplaced() throws IOException {
    Path run = Files.createDirectories(out.resolve("reports/mine"));
    Files.writeString(run.resolve("environment.json"), "{}");
    Cli cli = Cli.run("profile", RESULTS, "--out", out, "--name", "mine");
    assertThat(cli.err()).contains("holds a run", "--name");
    assertThat(run.resolve("index.html")).doesNotExist();
  }
}
