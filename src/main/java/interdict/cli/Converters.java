package interdict.cli;

import interdict.table.BadInputException;
import interdict.table.Names;
import interdict.table.Numbers;
import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import picocli.CommandLine.TypeConversionException;

/** Turns arguments into values, with messages that name no Java class. */
final class Converters {
  private Converters() {}

  static BigDecimal decimal(String text) {
    try {
      return Numbers.parse(text);
    } catch (BadInputException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  static Path path(String text) {
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(
          Names.quote(text)
              + " is not a file name in this system's encoding. Use a UTF-8 locale, such as"
              + " LC_ALL=C.UTF-8");
    }
  }
}
