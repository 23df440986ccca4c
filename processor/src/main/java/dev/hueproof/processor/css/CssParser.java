package dev.hueproof.processor.css;

import dev.hueproof.processor.files.BadFileException;
import dev.hueproof.text.CssText;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Parses by the grammar of <a href="https://www.w3.org/TR/css-syntax-3/">CSS Syntax</a>, which
 * needs to know no property or at-rule.
 *
 * <p>ph-css 8.1 and htmlunit-cssparser 5.8 both keep Tailwind's {@code @theme} as opaque text, and
 * the first drops valid custom properties and all that follows them without a word.
 */
public final class CssParser {
  private static final int DEEPEST = 32;

  /** A name may end in a star, as in Tailwind's {@code --color-*: initial}. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "((?:[\\w-]|[^\\x00-\\x7f]|\\\\[0-9a-fA-F]{1,6}\\s?|\\\\.)++\\*?)(?:\\s|/\\*(?s:.*?)\\*/)*+:");

  private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*+important\\s*+$");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private final String name;
  private final String text;
  private final List<CssDeclaration> declarations = new ArrayList<>();
  private int at;
  private int line = 1;
  private int counted;

  private CssParser(String name, String text) {
    this.name = name;
    // A lone carriage return ends a line too. The swap moves no offset.
    this.text = text.replaceAll("\r(?!\n)", "\n");
  }

  /**
   * Every declaration, in order.
   *
   * @throws BadFileException where a string, a comment or a bracket is not closed
   */
  public static List<CssDeclaration> parse(String name, String text) {
    CssParser parser = new CssParser(name, text);
    parser.block(List.of(), 0);
    return List.copyOf(parser.declarations);
  }

  /**
   * The outermost rules, in order.
   *
   * @throws BadFileException where a string, a comment or a bracket is not closed
   */
  public static List<CssItem> tree(String name, String text) {
    return new CssParser(name, text).block(List.of(), 0);
  }

  private List<CssItem> block(List<String> context, int opened) {
    List<CssItem> items = new ArrayList<>();
    if (context.size() > DEEPEST) {
      throw error(opened, "rules nest more than " + DEEPEST + " deep");
    }
    while (true) {
      skipBlanks();
      if (at == text.length() || text.charAt(at) == '}') {
        if (context.isEmpty() != (at == text.length())) {
          throw context.isEmpty()
              ? error(at, "this } closes nothing")
              : error(opened, "this { is never closed");
        }
        at++;
        return List.copyOf(items);
      }
      item(context, items);
    }
  }

  /** A declaration, a rule with its block, or an at-rule without one. */
  private void item(List<String> context, List<CssItem> items) {
    int start = at;
    int startLine = lineOf(start);
    Matcher head = DECLARATION.matcher(text).region(at, text.length());
    boolean declares = !context.isEmpty() && head.lookingAt();
    if (declares) {
      at = head.end();
    }
    int valueStart = at;
    // Only a custom property may hold a block; a:hover { } is a rule.
    String content = until(declares && head.group(1).startsWith("--") ? ";}" : ";{}");
    if (at < text.length() && text.charAt(at) == '{') {
      List<String> inner = new ArrayList<>(context);
      String prelude = oneLine(text.substring(start, valueStart) + content);
      inner.add(prelude);
      items.add(new CssItem.Block(prelude, startLine, block(List.copyOf(inner), at++)));
      return;
    }
    if (declares) {
      Matcher flag = IMPORTANT.matcher(content);
      boolean important = content.contains("!") && flag.find();
      String value = (important ? content.substring(0, flag.start()) : content).strip();
      CssDeclaration declaration =
          new CssDeclaration(
              context,
              CssText.unescape(head.group(1)),
              value,
              important,
              startLine,
              valueStart,
              at);
      declarations.add(declaration);
      items.add(declaration);
    } else if (text.startsWith("@", start)) {
      items.add(new CssItem.Statement(oneLine(content), startLine));
    } else if (text.startsWith("--", start)) {
      throw error(
          start,
          context.isEmpty()
              ? "a custom property must stand in a rule, such as :root { }"
              : "a colon is missing");
    }
    if (at < text.length() && text.charAt(at) == ';') {
      at++;
    }
  }

  private static String oneLine(String text) {
    return BLANKS.matcher(text.strip()).replaceAll(" ");
  }

  /** Consumes whole component values up to one of the stops, and returns them without comments. */
  private String until(String stops) {
    StringBuilder content = new StringBuilder();
    Deque<Integer> open = new ArrayDeque<>();
    while (at < text.length() && !(open.isEmpty() && stops.indexOf(text.charAt(at)) >= 0)) {
      int start = at;
      char c = text.charAt(at);
      if (text.startsWith("/*", at)) {
        at = after("*/", at + 2, "comment");
        content.append(' ');
        continue;
      }
      if (c == '"' || c == '\'') {
        string(c);
      } else if (c == '\\') {
        at = Math.min(text.length(), at + 2);
      } else if (text.regionMatches(true, at, "url(", 0, 4)
          && !text.substring(at + 4, Math.min(text.length(), at + 40))
              .strip()
              .matches("(?s)[\"'].*")) {
        at = after(")", at, "url(");
      } else {
        if ("([{".indexOf(c) >= 0) {
          open.push(at);
        } else if (!open.isEmpty()
            && c == ")]}".charAt("([{".indexOf(text.charAt(open.getFirst())))) {
          open.pop();
        }
        at++;
      }
      content.append(text, start, at);
    }
    if (!open.isEmpty()) {
      throw error(open.getLast(), "this " + text.charAt(open.getLast()) + " is never closed");
    }
    return content.toString();
  }

  private void string(char quote) {
    int start = at;
    for (at++; at < text.length() && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == quote) {
        at++;
        return;
      }
      at += text.startsWith("\\\r\n", at) ? 2 : text.charAt(at) == '\\' ? 1 : 0;
    }
    throw error(start, "a closing quote is missing");
  }

  private void skipBlanks() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || text.startsWith("/*", at))) {
      at = text.charAt(at) == '/' ? after("*/", at + 2, "comment") : at + 1;
    }
  }

  private int after(String closing, int from, String what) {
    int end = text.indexOf(closing, from);
    if (end < 0) {
      throw error(at, "this " + what + " is never closed");
    }
    return end + closing.length();
  }

  private int lineOf(int offset) {
    if (offset < counted) {
      line = 1;
      counted = 0;
    }
    for (; counted < offset; counted++) {
      line += text.charAt(counted) == '\n' ? 1 : 0;
    }
    return line;
  }

  private BadFileException error(int offset, String cause) {
    return new BadFileException(name + ":" + lineOf(offset) + ": " + cause + ".");
  }
}
