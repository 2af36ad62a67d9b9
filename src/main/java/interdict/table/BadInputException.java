package interdict.table;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** A fault in what the user gave. The command line prints the message alone and exits with 2. */
public final class BadInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 60;

  public BadInputException(String message) {
    super(message);
  }

  public BadInputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** A misspelt name, with the valid ones and the nearest of them if one is near. */
  public static BadInputException unknown(String kind, String given, Collection<String> valid) {
    String shown =
        given.length() > LONGEST_QUOTE ? given.substring(0, LONGEST_QUOTE) + "..." : given;
    String hint =
        valid.stream()
            .min(Comparator.comparingInt(name -> distance(shown, name)))
            .filter(name -> distance(shown, name) <= Math.max(2, name.length() / 3))
            .map(name -> " Did you mean '" + name + "'?")
            .orElse("");
    return new BadInputException(
        "unknown " + kind + " '" + shown + "'." + hint + " Valid: " + String.join(", ", valid));
  }

  /** The same fault, with the file in front. */
  public BadInputException in(Path file) {
    return at(file.toString());
  }

  /** The same fault, with a place such as "line 3" in front. */
  public BadInputException at(String place) {
    return new BadInputException(place + ": " + getMessage(), this);
  }

  private static int distance(String first, String second) {
    return LevenshteinDistance.getDefaultInstance()
        .apply(first.toLowerCase(Locale.ROOT), second.toLowerCase(Locale.ROOT));
  }
}
