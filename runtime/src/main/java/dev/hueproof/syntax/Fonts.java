package dev.hueproof.syntax;

import dev.hueproof.text.CssText;
import dev.hueproof.text.Quotes;
import dev.hueproof.value.FontStack;
import dev.hueproof.value.FontWeight;
import dev.hueproof.value.Length;
import dev.hueproof.value.TextStyle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads font stacks, weights and the {@code font} shorthand. */
final class Fonts {
  private static final int MOST_FAMILIES = 64;

  /** The approximate value that browsers use for {@code line-height: normal}. */
  private static final double NORMAL_LINE = 1.2;

  /** The names of 100, 200 and so on, as CSS and DTCG have them. */
  private static final List<List<String>> WEIGHTS =
      List.of(
          List.of("thin", "hairline"),
          List.of("extralight", "ultralight"),
          List.of("light"),
          List.of("normal", "regular", "book"),
          List.of("medium"),
          List.of("semibold", "demibold"),
          List.of("bold"),
          List.of("extrabold", "ultrabold"),
          List.of("black", "heavy"),
          List.of("extrablack", "ultrablack"));

  private static final Pattern BARE_FAMILY = Pattern.compile("(?:[\\p{L}_-][\\p{L}\\d\\s_-]*+)?");
  private static final Pattern BLANKS = Pattern.compile("\\s+");

  private Fonts() {}

  static Term stack(String text, Scope scope) {
    List<String> families = new ArrayList<>();
    List<String> css = new ArrayList<>();
    for (String item : CssText.split(text, ',')) {
      Term term =
          ValueParser.isReference(item)
              ? ValueParser.parse(ValueType.FONT_STACK, item, scope)
              : Term.of(new FontStack(List.of(family(item))));
      families.addAll(((FontStack) term.value()).families());
      css.add(term.css());
      if (families.size() > MOST_FAMILIES) {
        throw new IllegalArgumentException(
            "a font stack has at most " + MOST_FAMILIES + " families");
      }
    }
    return new Term(new FontStack(families), String.join(", ", css), null, List.of());
  }

  private static String family(String item) {
    if (item.startsWith("\"") || item.startsWith("'")) {
      if (CssText.endOfString(item, 0) == item.length() - 1) {
        return CssText.unescape(item.substring(1, item.length() - 1));
      }
    } else if (BARE_FAMILY.matcher(item).matches()) {
      return BLANKS.matcher(item).replaceAll(" ");
    }
    throw new IllegalArgumentException(
        Quotes.excerpt(item) + " is not a font's name; put an unusual one in quotes");
  }

  static Term weight(String text, Scope scope) {
    return namedWeight(text)
        .orElseGet(
            () -> ValueParser.expect(ValueType.FONT_WEIGHT, ArithmeticParser.read(text, scope)));
  }

  private static Optional<Term> namedWeight(String text) {
    String name = BLANKS.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("").replace("-", "");
    for (int i = 0; i < WEIGHTS.size(); i++) {
      if (WEIGHTS.get(i).contains(name)) {
        return Optional.of(Term.of(new FontWeight(Math.min(950, 100 * (i + 1)))));
      }
    }
    return Optional.empty();
  }

  /** {@code [italic] [weight] size[/line] families[; letter-spacing: length]}. */
  static Term style(String text, Scope scope) {
    List<String> sections = CssText.split(text, ';');
    Deque<String> words =
        new ArrayDeque<>(
            CssText.split(String.join(" / ", CssText.split(sections.get(0), '/')), ' '));
    boolean italic = false;
    Term weight = Term.of(new FontWeight(400));
    while (!words.isEmpty() && !isSize(words.peek(), scope)) {
      String word = words.remove();
      if (word.equalsIgnoreCase("italic") || word.equalsIgnoreCase("oblique")) {
        italic = true;
      } else if (namedWeight(word).isEmpty()
          && !ValueParser.isReference(word)
          && !ValueParser.isNumeric(word, scope)) {
        throw new IllegalArgumentException("the size must come before " + Quotes.quote(word));
      } else if (!word.equalsIgnoreCase("normal")) {
        weight = ValueParser.parse(ValueType.FONT_WEIGHT, word, scope);
      }
    }
    Term size = ValueParser.measure(Objects.requireNonNullElse(words.poll(), ""), scope);
    if (((Length) size.value()).value() <= 0) {
      throw new IllegalArgumentException("a font's size is above 0");
    }
    Term line = Term.of(NORMAL_LINE);
    if (words.size() > 1 && words.getFirst().equals("/")) {
      words.remove();
      line = lineHeight(words.remove(), (Length) size.value(), scope);
    }
    Term family = ValueParser.parse(ValueType.FONT_STACK, String.join(" ", words), scope);
    Term spacing = letterSpacing(sections.subList(1, sections.size()), scope);
    return new Term(
        new TextStyle(
            (FontStack) family.value(),
            (Length) size.value(),
            (FontWeight) weight.value(),
            italic,
            (Double) line.value(),
            (Length) spacing.value()),
        (italic ? "italic " : "")
            + weight.css()
            + " "
            + size.css()
            + "/"
            + line.css()
            + " "
            + family.css(),
        null,
        List.of(family, size, weight, line, spacing));
  }

  private static boolean isSize(String word, Scope scope) {
    return ValueParser.isNumeric(word, scope)
        && ArithmeticParser.read(word, scope).value() instanceof Length;
  }

  private static Term lineHeight(String word, Length size, Scope scope) {
    Term line =
        word.equalsIgnoreCase("normal") ? Term.of(NORMAL_LINE) : ArithmeticParser.read(word, scope);
    if (line.value() instanceof Length length) {
      line =
          line.as(
              CssText.tidy(
                  switch (length.unit()) {
                    case PERCENT -> length.value() / 100;
                    case EM -> length.value();
                    default -> ((Length) ValueParser.measure(word, scope).value()).px() / size.px();
                  }));
    }
    line = ValueParser.expect(ValueType.NUMBER, line);
    if ((Double) line.value() < 0) {
      throw new IllegalArgumentException("a line height cannot be negative");
    }
    return line;
  }

  private static Term letterSpacing(List<String> extras, Scope scope) {
    Term spacing = Term.of(Length.ZERO);
    for (String extra : extras) {
      List<String> pair = CssText.split(extra, ':');
      if (pair.size() == 2 && pair.get(0).equalsIgnoreCase("letter-spacing")) {
        spacing =
            pair.get(1).equalsIgnoreCase("normal")
                ? spacing
                : ValueParser.measure(pair.get(1), scope);
      } else if (!extra.isEmpty()) {
        throw new IllegalArgumentException("only letter-spacing may follow a semicolon");
      }
    }
    return spacing;
  }
}
