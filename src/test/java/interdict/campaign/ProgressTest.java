package interdict.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  /** Resumes at 40 of 100, and finishes one solve every 4 seconds. */
  private static String show(boolean terminal) {
    StringWriter text = new StringWriter();
    AtomicLong clock = new AtomicLong();
    Progress progress = new Progress(new PrintWriter(text), terminal, clock::get, 40, 100);
    progress.working("e", "a cell");
    for (int i = 0; i < 4; i++) {
      clock.addAndGet(4_000_000_000L);
      progress.advance();
    }
    progress.finish();
    return text.toString();
  }

  @Test
  void aLogGetsFewPlainLinesWithAnEstimateFromThisRunAlone() {
    assertThat(show(false).lines())
        .containsExactly(
            "40/100 done, 60 remaining (a cell)",
            "43/100 done, 57 remaining, about 3 min 48 s left (a cell)",
            "44/100 done in 16 s.");
  }

  @Test
  void aTerminalGetsOneLineThatRedraws() {
    assertThat(show(true)).contains("\r[######----------] 41/100 done").containsOnlyOnce("\n");
  }
}
