package dev.hueproof.processor.imports.desktop;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.processor.files.TextFile;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One key or variable of a FlatLaf properties file.
 *
 * @param conditions the prefixes of its key, such as {@code dark} and {@code mac}
 * @param key without those
 */
record FlatEntry(List<String> conditions, String key, String value, String place) {
  private static final Pattern CONDITION = Pattern.compile("\\G\\[(?!style])([^\\]]*+)]");

  /** In the file's order. {@link Properties} alone would lose that, and the lines. */
  static List<FlatEntry> parse(TextFile file) {
    List<FlatEntry> entries = new ArrayList<>();
    List<String> lines = file.text().lines().toList();
    int next = 0;
    while (next < lines.size()) {
      int first = next++;
      boolean isComment = lines.get(first).matches("(?s)\\s*+[#!].*");
      while (!isComment && next < lines.size() && continues(lines.get(next - 1))) {
        next++;
      }
      String place = file.path() + ":" + (first + 1);
      load(String.join("\n", lines.subList(first, next)), place)
          .forEach((key, value) -> entries.add(of(key.toString(), value.toString(), place)));
    }
    return entries;
  }

  /** What the token is called. A wildcard such as {@code *.background} is named for any control. */
  String path() {
    return key.replaceFirst("^\\*\\.", "any.");
  }

  boolean isVariable() {
    return key.startsWith("@");
  }

  private static FlatEntry of(String key, String value, String place) {
    List<String> conditions = new ArrayList<>();
    int end = 0;
    for (Matcher condition = CONDITION.matcher(key); condition.find(); end = condition.end()) {
      conditions.add(condition.group(1));
    }
    return new FlatEntry(conditions, key.substring(end), value, place);
  }

  /** Whether a line ends in a backslash that is not itself escaped. */
  private static boolean continues(String line) {
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == '\\') {
      end--;
    }
    return (line.length() - end) % 2 == 1;
  }

  private static Properties load(String text, String place) {
    Properties properties = new Properties();
    try {
      properties.load(new StringReader(text));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadFileException(place + ": four hex digits must follow \\u.");
    }
    return properties;
  }
}
