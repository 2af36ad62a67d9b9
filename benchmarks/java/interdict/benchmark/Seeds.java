package interdict.benchmark;

import interdict.table.BadInputException;
import interdict.table.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Internal: lists of seeds as a JMH parameter, such as 1-5+9. JMH itself splits at commas. */
public final class Seeds {
  private static final Pattern RANGE = Pattern.compile("([1-9]\\d{0,8})(?:-([1-9]\\d{0,8}))?");
  private static final int MAX_COUNT = 1_000_000;

  private Seeds() {}

  public static String format(List<Integer> seeds) {
    StringJoiner text = new StringJoiner("+");
    int start = 0;
    for (int i = 1; i <= seeds.size(); i++) {
      if (i == seeds.size() || seeds.get(i) != seeds.get(i - 1) + 1) {
        text.add(seeds.get(start) + (i - 1 > start ? "-" + seeds.get(i - 1) : ""));
        start = i;
      }
    }
    return text.toString();
  }

  static List<Integer> parse(String text) {
    List<Integer> seeds = new ArrayList<>();
    for (String part : text.split("\\+", -1)) {
      Matcher range = RANGE.matcher(part);
      if (!range.matches()) {
        throw malformed(text);
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (last < first || last - first >= MAX_COUNT - seeds.size()) {
        throw malformed(text);
      }
      for (int seed = first; seed <= last; seed++) {
        seeds.add(seed);
      }
    }
    return seeds;
  }

  private static BadInputException malformed(String text) {
    return new BadInputException(
        "seeds " + Names.quote(text) + ": expected up to a million seeds from 1, such as 1-5+9");
  }
}
