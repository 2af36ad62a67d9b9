package interdict.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @ParameterizedTest
  @ValueSource(strings = {"run", "report", "profile", "solve", "attack", "generate", "export"})
  void everyCommandsHelpHasExamples(String command) {
    Cli help = Cli.run(command, "--help");
    assertThat(help.out()).containsSubsequence("Examples:", "  interdict " + command + " ");
    assertThat(help.status()).isZero();
    assertThat(Cli.run("--help").out()).contains("  " + command + " ");
  }

  @Test
  void theVersionIsPrinted() {
    assertThat(Cli.run("--version").out()).startsWith("interdict ").hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove|unknown command 'slove'. Did you mean 'solve'?",
        "solve a.json --modle ip-3|Did you mean '--model'?",
        "attack a.json --selct 1|Did you mean '--select'?",
        "solve|FILE"
      })
  void badUsageExitsWithTwo(String command, String message) {
    Cli cli = Cli.run((Object[]) command.split(" ", -1));
    assertThat(cli.err()).contains(message, "--help");
    assertThat(cli.out()).isEmpty();
    assertThat(cli.status()).isEqualTo(2);
  }

  @Test
  void noCommandShowsTheCommands() {
    Cli cli = Cli.run();
    assertThat(cli.err()).contains("Commands:", "solve");
    assertThat(cli.status()).isEqualTo(2);
  }

  @Test
  void outputThatIsLostIsAFailure() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    StringWriter err = new StringWriter();
    String[] args = {"solve", "examples/selection.json"};
    assertThat(Main.run(args, new PrintWriter(closed), new PrintWriter(err))).isEqualTo(1);
    assertThat(err.toString()).contains("cannot write to standard output");
  }
}
