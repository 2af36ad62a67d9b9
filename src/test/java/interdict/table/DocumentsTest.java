package interdict.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocumentsTest {
  @Test
  void decimalsAreExact() {
    Fields fields =
        json("// note\n{\"a\": [0.1, 9007199254740993, 1.00000000000000000001, \"2,5\",],}");
    assertThat(fields.decimals("a"))
        .map(BigDecimal::toPlainString)
        .containsExactly("0.1", "9007199254740993", "1.00000000000000000001", "2.5");
  }

  @Test
  void yamlIsReadAsItLooks() {
    Fields fields =
        Fields.of(
            Documents.readYaml("f", "Time_Limit:\u00a02,5\nn: 010\nname: 1.10\nrelax: Yes\nm:\n"),
            "f");
    assertThat(fields.decimal("time-limit")).isEqualByComparingTo("2.5");
    assertThat(fields.integers("n")).containsExactly(10);
    assertThat(fields.text("name")).isEqualTo("1.10");
    assertThat(fields.bool("relax")).isTrue();
    assertThat(fields.has("m")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"size\": 1, \"size\": 2}|duplicate key 'size'",
        "{\"size\": 1, \"Size\": 2}|duplicate key 'Size'",
        "{\"size\": [1, 2|cut short",
        "{\"size\": 1} {}|more follows",
        "{\"size\" 1}|line 1, column",
        "[1]|found a list",
        "{\"sise\": 1}|Did you mean 'size'",
        "{}|'size' is missing",
        "{\"size\": [1, 1.5]}|'size', entry 2: 1.5 is not a whole number",
        "{\"size\": null}|found no value",
        "{\"size\": NaN}|'NaN' is not a number",
        "{\"size\": \"1,234\"}|ambiguous",
        "{\"size\": 1e999999999}|1e999999999",
        "{\"size\": 3000000000}|beyond the limit"
      })
  void faultsInJsonAreNamed(String text, String message) {
    assertThatThrownBy(
            () -> {
              Fields fields = json(text);
              fields.allowOnly(List.of("size"));
              fields.integers("size");
            })
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("f: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a: &x 1/b: *x|aliases",
        "a: 1/a: 2|duplicate key",
        "a: 1/---/a: 2|more follows",
        "a: 1/b: c: d|line 2: not valid YAML",
        "' # nothing'|empty"
      })
  void faultsInYamlAreNamed(String text, String message) {
    assertThatThrownBy(() -> Documents.readYaml("f", text.replace('/', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void nestingIsLimited() {
    String deep = "[".repeat(5000);
    assertThatThrownBy(() -> Documents.readJson("f", deep)).hasMessageContaining("64 levels");
    assertThatThrownBy(() -> Documents.readYaml("f", deep)).hasMessageContaining("64 levels");
  }

  private static Fields json(String text) {
    return Fields.of(Documents.readJson("f", text), "f");
  }
}
