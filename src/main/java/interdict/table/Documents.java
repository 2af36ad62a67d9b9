package interdict.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads JSON and YAML with exact decimals, no duplicate keys, and limits on size and nesting. */
public final class Documents {
  /** For every nested format. */
  public static final int MAX_DEPTH = 64;

  static final int MAX_VALUES = 21_000_000;
  static final int MAX_YAML_CHARACTERS = 1 << 20;
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  // Shared, because large instances repeat a few small numbers millions of times.
  private static final List<JsonNode> SMALL_INTEGERS =
      IntStream.rangeClosed(0, 1000).<JsonNode>mapToObj(NODES::numberNode).toList();
  private static final String CUT_SHORT = "the text ends too early. Is the file cut short?";

  private final JsonParser parser;
  private int values;

  private Documents(JsonParser parser) {
    this.parser = parser;
  }

  public static JsonNode readJson(Path file) {
    return readJson(file.toString(), TextFile.read(file));
  }

  /** Comments and trailing commas are allowed. The name stands for the file in messages. */
  public static JsonNode readJson(String name, String text) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(StreamReadFeature.INCLUDE_SOURCE_IN_LOCATION)
            .build();
    return read(name, text, factory);
  }

  public static JsonNode readYaml(Path file) {
    return readYaml(file.toString(), TextFile.read(file));
  }

  /** One document without aliases. The name stands for the file in messages. */
  public static JsonNode readYaml(String name, String text) {
    if (text.length() > MAX_YAML_CHARACTERS) {
      throw new BadInputException("the file is larger than the limit of 1 MB for YAML").at(name);
    }
    // Text copied from a web page has no-break spaces, which YAML takes for letters.
    return read(name, text.replace('\u00a0', ' '), new YAMLFactory());
  }

  private static JsonNode read(String name, String text, JsonFactory factory) {
    try (JsonParser parser = factory.createParser(text)) {
      return new Documents(parser).document();
    } catch (BadInputException e) {
      throw e.at(name);
    } catch (IOException e) {
      throw new BadInputException("cannot be read: " + e.getMessage(), e).at(name);
    }
  }

  private JsonNode document() throws IOException {
    try {
      if (parser.nextToken() == null) {
        throw new BadInputException("the file is empty");
      }
      JsonNode root = value(1);
      if (parser.nextToken() != null) {
        throw fault("more follows after the end of the document");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw syntaxFault(e);
    }
  }

  // Built by hand because Jackson's tree reader takes a YAML alias for its anchor's name.
  private JsonNode value(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw fault("nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (++values > MAX_VALUES) {
      throw fault("more values than the limit of " + MAX_VALUES);
    }
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      throw fault("YAML aliases (*name) are not supported. Write the value out");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth);
      case START_ARRAY -> array(depth);
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number();
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      case VALUE_NULL -> NODES.nullNode();
      default -> NODES.textNode(Normalizer.normalize(parser.getText(), Normalizer.Form.NFC));
    };
  }

  private JsonNode object(int depth) throws IOException {
    ObjectNode object = NODES.objectNode();
    while (next() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      if (object.has(key)) {
        throw fault("duplicate key " + Names.quote(key));
      }
      next();
      object.set(key, value(depth + 1));
    }
    return object;
  }

  private JsonNode array(int depth) throws IOException {
    ArrayNode array = NODES.arrayNode();
    while (next() != JsonToken.END_ARRAY) {
      array.add(value(depth + 1));
    }
    return array;
  }

  /** From the text, so that 010 is ten. NaN, 0x1F and the like stay text. */
  private JsonNode number() throws IOException {
    String text = parser.getText().replace("_", "");
    BigDecimal value = Numbers.read(text, DecimalMark.POINT).orElse(null);
    if (value == null) {
      return NODES.textNode(parser.getText());
    }
    if (value.scale() != 0 || value.precision() > 18) {
      return NODES.numberNode(value);
    }
    long whole = value.longValue();
    if (whole >= 0 && whole < SMALL_INTEGERS.size()) {
      return SMALL_INTEGERS.get((int) whole);
    }
    return whole == (int) whole ? NODES.numberNode((int) whole) : NODES.numberNode(whole);
  }

  private JsonToken next() throws IOException {
    JsonToken token = parser.nextToken();
    if (token == null) {
      throw fault(CUT_SHORT);
    }
    return token;
  }

  private BadInputException fault(String cause) {
    return new BadInputException(cause).at(place(parser.currentTokenLocation()));
  }

  private BadInputException syntaxFault(JsonProcessingException e) {
    if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
      return new BadInputException("not valid YAML: " + yaml.getProblem(), e)
          .at("line " + (yaml.getProblemMark().getLine() + 1));
    }
    String message = e.getOriginalMessage();
    String cause =
        e instanceof JsonEOFException || message.contains("end-of-input")
            ? CUT_SHORT
            : (parser instanceof YAMLParser ? "not valid YAML: " : "not valid JSON: ")
                + Names.printable(message.replaceFirst("(?s)( \\(for |: enable |, from `).*", ""));
    return new BadInputException(cause, e).at(place(parser.currentLocation()));
  }

  private static String place(JsonLocation location) {
    return "line " + location.getLineNr() + ", column " + location.getColumnNr();
  }
}
