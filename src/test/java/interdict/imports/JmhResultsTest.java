package interdict.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JmhResultsTest {
  private static final String HEADER =
      "\"Benchmark\",\"Mode\",\"Threads\",\"Samples\",\"Score\",\"Score Error (99,9%)\",\"Unit\",\"Param: lib\",\"Param: n\"\r\n";
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "avgt,2000.000000,us/op,2", "sample,0.002000,s/op,2", "ss,2.000000,ms/op,2",
    "thrpt,500.000000,ops/s,2", "thrpt,30000.000000,ops/min,2", "thrpt,0.500000,ops/ms,2"
  })
  void everyModeAndUnitIsATimePerOperation(String mode, String score, String unit, double millis) {
    String csv =
        HEADER
            + row("a.B.one", mode, score.replace('.', ','), unit, "x")
            + row("a.B.two", "avgt", "1000000,000000", "ns/op", "x");
    String json =
        "["
            + result("a.B.one", mode, score, unit)
            + ","
            + result("a.B.two", "avgt", "1e6", "ns/op")
            + "]";
    for (String text : new String[] {csv, json}) {
      ImportedResults results = file(text).read();
      assertThat(results.unit()).isEqualTo("ns/op");
      assertThat(results.measurements()).map(m -> m.solver()).containsExactly("one", "two");
      assertThat(results.measurements())
          .map(m -> Math.rint(m.cost()) / 1e6)
          .containsExactly(millis, 1.0);
    }
  }

  @Test
  void secondaryResultsAreLeftOutAndNoScoreIsAFailure() {
    String csv =
        HEADER
            + row("a.B.one", "sample", "3,5", "ns/op", "x")
            + row("a.B.one:p0.50", "sample", "3", "ns/op", "x")
            + row("a.B.one:·gc.alloc.rate", "sample", "9", "MB/sec", "x")
            + row("a.B.two", "sample", "NaN", "ns/op", "x");
    assertThat(file(csv).rows()).containsExactly("lib=x, n=5|one|3.5", "lib=x, n=5|two|failed");
    assertThat(file("[" + result("a.B.two", "avgt", "\"NaN\"", "ns/op") + "]").rows())
        .containsExactly("n=5|two|failed");
  }

  @Test
  void aParameterMayNameTheSolver() {
    Import in =
        file(
            HEADER
                + row("a.B.one", "avgt", "1", "s/op", "x")
                + row("a.B.one", "avgt", "2", "s/op", "y"));
    assertThat(in.with("solver", "lib").rows()).containsExactly("n=5|x|1", "n=5|y|2");
    assertThatThrownBy(() -> in.with("solver", "lob").read())
        .hasMessageContaining("Did you mean 'lib'");
  }

  @Test
  void methodsOfOneNameStayApart() {
    Import in =
        file(
            HEADER
                + row("a.B.one", "avgt", "1", "s/op", "x")
                + row("a.C.one", "avgt", "2", "s/op", "x"));
    assertThat(in.rows()).containsExactly("lib=x, n=5|B.one|1", "lib=x, n=5|C.one|2");
    assertThat(in.with("solver", "method").rows())
        .containsExactly("class=B, lib=x, n=5|one|1", "class=C, lib=x, n=5|one|2");
  }

  @Test
  void twoModesOfOneBenchmarkNeedAChoice() {
    Import in =
        file(
            HEADER
                + row("a.B.one", "thrpt", "4", "ops/s", "x")
                + row("a.B.one", "avgt", "2", "s/op", "x"));
    assertThatThrownBy(in::read).hasMessageContaining("--where mode=thrpt");
    assertThat(in.with("where", "Mode=thrpt").rows()).containsExactly("lib=x, n=5|one|0.25");
  }

  private Import file(String text) {
    return new Import(folder).file("jmh.out", text);
  }

  private static String row(String benchmark, String mode, String score, String unit, String lib) {
    return "\""
        + benchmark
        + "\",\""
        + mode
        + "\",1,5,\""
        + score
        + "\",NaN,\""
        + unit
        + "\","
        + lib
        + ",5\r\n";
  }

  private static String result(String benchmark, String mode, String score, String unit) {
    return """
        {"benchmark": "%s", "mode": "%s", "threads": 1, "params": {"n": "5"},
         "primaryMetric": {"score": %s, "scoreError": "NaN", "scoreUnit": "%s"}}"""
        .formatted(benchmark, mode, score, unit);
  }
}
