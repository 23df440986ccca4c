package dev.hueproof.syntax;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.CssText;
import dev.hueproof.value.Border;
import dev.hueproof.value.Length;
import dev.hueproof.value.Shadow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** Reads shadows and borders. */
final class ShadowsAndBorders {
  private static final int MOST_LAYERS = 32;

  private ShadowsAndBorders() {}

  static Term shadow(String text, Scope scope) {
    if (text.equalsIgnoreCase("none")) {
      return Term.of(new Shadow(List.of()));
    }
    List<Term> parts = new ArrayList<>();
    List<Shadow.Layer> layers = new ArrayList<>();
    for (String item : CssText.split(text, ',')) {
      Term part =
          ValueParser.isReference(item)
              ? ValueParser.parse(ValueType.SHADOW, item, scope)
              : layer(item, scope);
      // In CSS "none" cannot be one of several.
      if (!((Shadow) part.value()).layers().isEmpty()) {
        parts.add(part);
        layers.addAll(((Shadow) part.value()).layers());
      }
      if (layers.size() > MOST_LAYERS) {
        throw new IllegalArgumentException("a shadow has at most " + MOST_LAYERS + " layers");
      }
    }
    String css = parts.isEmpty() ? "none" : css(parts, ", ");
    return new Term(new Shadow(layers), css, null, List.copyOf(parts));
  }

  private static Term layer(String text, Scope scope) {
    List<Term> lengths = new ArrayList<>();
    List<Term> parts = new ArrayList<>();
    boolean inset = false;
    for (String word : CssText.split(text, ' ')) {
      if (word.equalsIgnoreCase("inset")) {
        inset = true;
      } else if (ValueParser.isNumeric(word, scope)) {
        lengths.add(ValueParser.measure(word, scope));
      } else {
        parts.add(ValueParser.parse(ValueType.COLOR, word, scope));
      }
    }
    if (lengths.size() < 2 || lengths.size() > 4 || parts.size() != 1) {
      throw new IllegalArgumentException("each layer has two to four lengths and one colour");
    }
    lengths.addAll(Collections.nCopies(4 - lengths.size(), Term.of(Length.ZERO)));
    List<Length> sizes = new ArrayList<>();
    lengths.forEach(term -> sizes.add((Length) term.value()));
    Term color = parts.get(0);
    parts.addAll(lengths);
    return new Term(
        new Shadow(
            List.of(
                new Shadow.Layer(
                    sizes.get(0),
                    sizes.get(1),
                    sizes.get(2),
                    sizes.get(3),
                    (Rgba) color.value(),
                    inset))),
        (inset ? "inset " : "") + css(lengths, " ") + " " + color.css(),
        null,
        List.copyOf(parts));
  }

  private static String css(List<Term> terms, String separator) {
    StringJoiner css = new StringJoiner(separator);
    terms.forEach(term -> css.add(term.css()));
    return css.toString();
  }

  static Term border(String text, Scope scope) {
    List<String> words = CssText.split(text, ' ');
    Term width = null;
    Term color = null;
    Term line = null;
    for (String word : words) {
      Optional<Term> named =
          ValueParser.isReference(word)
              ? Optional.of(ValueParser.referenced(word, scope))
                  .filter(term -> term.value() instanceof Border.Line)
              : line(word);
      if (named.isPresent()) {
        line = named.get();
      } else if (ValueParser.isNumeric(word, scope)) {
        width = ValueParser.measure(word, scope);
      } else {
        color = ValueParser.parse(ValueType.COLOR, word, scope);
      }
    }
    if (words.size() != 3 || width == null || line == null || color == null) {
      throw new IllegalArgumentException("it needs a width, a style and a colour");
    }
    return new Term(
        new Border((Length) width.value(), (Border.Line) line.value(), (Rgba) color.value()),
        width.css() + " " + line.css() + " " + color.css(),
        null,
        List.of(color, width, line));
  }

  static Optional<Term> line(String word) {
    return Arrays.stream(Border.Line.values())
        .filter(each -> each.name().equalsIgnoreCase(word))
        .map(Term::of)
        .findFirst();
  }
}
