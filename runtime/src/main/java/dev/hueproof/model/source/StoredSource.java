package dev.hueproof.model.source;

import dev.hueproof.text.Ascii;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The text form of a {@link ThemeSource}, which a compiled theme carries so that it can be solved
 * again. Each line is a keyword and tab-separated fields; docs/architecture.md has the format.
 */
public final class StoredSource {
  private static final String HEADER = "hueproof-theme\t1";

  private StoredSource() {}

  /** Writes printable ASCII, tabs and newlines only. */
  public static String write(ThemeSource source) {
    StringBuilder out = new StringBuilder(HEADER).append('\n');
    line(out, "theme", List.of(source.typeName(), source.description()));
    write(out, source.annotations());
    for (MethodSource method : source.methods()) {
      line(out, "method", List.of(method.name(), method.returnType(), method.description()));
      write(out, method.annotations());
    }
    return out.toString();
  }

  private static void write(StringBuilder out, List<Declaration> annotations) {
    for (Declaration annotation : annotations) {
      line(out, "@", List.of(annotation.type()));
      annotation.attributes().forEach((name, values) -> line(out, "." + name, values));
    }
  }

  private static void line(StringBuilder out, String keyword, List<String> fields) {
    out.append(keyword);
    for (String field : fields) {
      out.append('\t').append(Ascii.escapeJava(field.replace("\\", "\\u005c"), ' '));
    }
    out.append('\n');
  }

  /**
   * Reads what {@link #write} wrote.
   *
   * @throws IllegalArgumentException if the text is damaged or from a later release
   */
  public static ThemeSource read(String text) {
    List<String> lines = text.lines().toList();
    if (lines.size() < 3 || !lines.get(0).equals(HEADER)) {
      throw new IllegalArgumentException(
          "not a theme in format 1; is hueproof-runtime older than the processor that wrote it?");
    }
    // Backwards, so that each record is complete by the time its opening line arrives.
    List<MethodSource> methods = new ArrayList<>();
    List<Declaration> annotations = new ArrayList<>();
    Map<String, List<String>> attributes = new HashMap<>();
    for (int i = lines.size() - 1; i > 0; i--) {
      List<String> fields = fields(lines.get(i));
      String keyword = fields.get(0);
      if (keyword.startsWith(".")) {
        attributes.put(keyword.substring(1), fields.subList(1, fields.size()));
      } else if (keyword.equals("@") && fields.size() == 2) {
        annotations.add(0, new Declaration(fields.get(1), attributes));
        attributes.clear();
      } else if (keyword.equals("method") && fields.size() == 4) {
        methods.add(
            new MethodSource(
                fields.get(1), fields.get(2), fields.get(3), List.copyOf(annotations)));
        annotations.clear();
      } else if (keyword.equals("theme") && fields.size() == 3 && i == 1) {
        Collections.reverse(methods);
        return new ThemeSource(
            fields.get(1), fields.get(2), List.copyOf(annotations), List.copyOf(methods));
      } else {
        throw new IllegalArgumentException("line " + (i + 1) + " of the stored theme is damaged");
      }
    }
    throw new IllegalArgumentException("line 2 of the stored theme is damaged");
  }

  private static List<String> fields(String line) {
    List<String> fields = new ArrayList<>();
    for (String field : line.split("\t", -1)) {
      String[] pieces = field.split("\\\\u", -1);
      StringBuilder plain = new StringBuilder(pieces[0]);
      for (int i = 1; i < pieces.length; i++) {
        int digits = Math.min(4, pieces[i].length());
        plain.append((char) Integer.parseInt(pieces[i], 0, digits, 16));
        plain.append(pieces[i], digits, pieces[i].length());
      }
      fields.add(plain.toString());
    }
    return List.copyOf(fields);
  }
}
