package interdict.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
  private static final String TEXT = "name\nGröße 5 €\nSão João\n";
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void everyEncodingAndLineEndGivesTheSameText(String charset, boolean mark) throws IOException {
    for (String end : new String[] {"\n", "\r\n", "\r"}) {
      String saved = (mark ? "\ufeff" : "") + TEXT.replace("\n", end);
      assertThat(read(saved.getBytes(Charset.forName(charset)))).isEqualTo(TEXT);
    }
  }

  @Test
  void accentsAreComposedAndAFenceKeepsLineNumbers() throws IOException {
    assertThat(read("```csv\nZu\u0308rich\n```\n".getBytes(UTF_8))).isEqualTo("\nZürich\n");
  }

  @Test
  void xmlMayDeclareItsEncoding() throws IOException {
    String xml = "<?xml version='1.0' encoding='windows-1251'?><a>Москва</a>";
    assertThat(read(xml.getBytes(Charset.forName("windows-1251")))).isEqualTo(xml);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "GBK"})
  void anotherCodePageIsNotGuessed(String charset) {
    assertThatThrownBy(() -> read("name\nМосква\n".getBytes(Charset.forName(charset))))
        .hasMessageContainingAll("in.txt: line 2", "Save the file as UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"'',empty", "'PK\3\4abc',workbook", "'Z\u00c3\u00bcrich caf\u00e9',encoding"})
  void whatIsNotTextIsNamed(String bytes, String cause) {
    assertThatThrownBy(() -> read(bytes.getBytes(ISO_8859_1)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("in.txt", cause);
  }

  @Test
  void aMissingOrHugeFileOrAFolderIsRefused() throws IOException {
    Path file = folder.resolve("huge");
    assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("no such file");
    assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("a folder");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(TextFile.MAX_BYTES + 1L);
    }
    assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("limit of 128 MB");
  }

  private String read(byte[] bytes) throws IOException {
    return TextFile.read(Files.write(folder.resolve("in.txt"), bytes));
  }
}
