package interdict.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import interdict.table.BadInputException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeedsTest {
  @Test
  void anyListOfSeedsReadsBack() {
    assertThat(Seeds.format(List.of(1, 2, 3, 9, 200, 201))).isEqualTo("1-3+9+200-201");
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<Integer> seeds =
          IntStream.rangeClosed(1, 300).filter(seed -> random.nextBoolean()).boxed().toList();
      assertThat(Seeds.parse(Seeds.format(seeds))).isEqualTo(seeds);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0", "-1", "5-1", "1+", "1-999999999", "99999999999"})
  void anythingElseIsRefused(String text) {
    assertThatThrownBy(() -> Seeds.parse(text)).isInstanceOf(BadInputException.class);
  }
}
