package interdict.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;

/** The one way in which a user's file becomes text. */
public final class TextFile {
  static final int MAX_BYTES = 128 << 20;
  private static final String FENCE = "```";

  private TextFile() {}

  /**
   * The text, whatever its encoding, with composed accents and \n for every line end.
   *
   * @throws BadInputException if the file is missing, too large, empty or not text
   */
  public static String read(Path file) {
    try {
      String text = clean(Encodings.decode(bytes(file)));
      if (text.isBlank()) {
        throw new BadInputException("the file is empty");
      }
      return text;
    } catch (BadInputException e) {
      throw e.in(file);
    }
  }

  /** The line, from 1, that holds a position of a text that {@link #read} returned. */
  public static int lineAt(String text, int position) {
    return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
  }

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException("this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the read is bounded too.
      if (Files.size(file) <= MAX_BYTES) {
        byte[] bytes = in.readNBytes(MAX_BYTES + 1);
        if (bytes.length <= MAX_BYTES) {
          return bytes;
        }
      }
      throw new BadInputException(
          "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MB");
    } catch (NoSuchFileException e) {
      throw new BadInputException("no such file", e);
    } catch (AccessDeniedException e) {
      throw new BadInputException("no permission to read the file", e);
    } catch (IOException e) {
      throw new BadInputException("cannot read the file: " + e.getMessage(), e);
    }
  }

  private static String clean(String raw) {
    String text = raw.replace("\r\n", "\n").replace('\r', '\n');
    if (text.startsWith(FENCE) && text.stripTrailing().endsWith("\n" + FENCE)) {
      // Copied from Markdown. The first line end stays, so that line numbers hold.
      text = text.substring(text.indexOf('\n'), text.lastIndexOf(FENCE));
    }
    // Nothing below the combining accents can change, and normalising copies the text.
    boolean plain = text.chars().allMatch(c -> c < 0x300);
    return plain ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
  }
}
