package interdict.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interdict.table.BadInputException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class AdversaryBenchmarkTest {
  @ParameterizedTest
  @FieldSource("interdict.benchmark.AdversaryBenchmark#GENERATORS")
  void everyAlgorithmGetsTheSameChangingSets(String generator) {
    List<Long> sorted = answers(generator, "sort");
    assertThat(sorted.stream().distinct()).hasSizeGreaterThan(3);
    for (String algorithm : List.of("linear", "quickselect", "presorted")) {
      assertThat(answers(generator, algorithm)).isEqualTo(sorted);
    }
  }

  @Test
  void readTouchesEveryWeight() {
    assertThat(answers("equal", "read")).containsOnly(103_000_000_000L);
  }

  @Test
  void aMisspeltParameterNamesTheNearest() {
    assertThatThrownBy(() -> answers("wid", "sort"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Did you mean 'wide'?");
    assertThatThrownBy(() -> answers("wide", "liner"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Did you mean 'linear'?");
  }

  private static List<Long> answers(String generator, String algorithm) {
    AdversaryBenchmark benchmark = new AdversaryBenchmark();
    benchmark.n = 103;
    benchmark.generator = generator;
    benchmark.algorithm = algorithm;
    benchmark.generate();
    return Stream.generate(benchmark::evaluate).limit(200).toList();
  }
}
