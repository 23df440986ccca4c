package dev.hueproof.css;

import dev.hueproof.annotation.Usage;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.ValueType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Writes a class for each surface, text colour, text style and space. */
final class UtilityClasses {
  private static final List<String> SPACING =
      List.of("padding-inline", "padding-block", "margin-inline", "margin-block", "gap");

  private UtilityClasses() {}

  static void write(SolvedTheme theme, TokenProperties properties, Sheet sheet) {
    String prefix = theme.definition().classPrefix();
    Map<String, String> texts = strongestTexts(theme);
    for (SolvedToken token : theme.tokens()) {
      String text = texts.get(token.name());
      if (text != null) {
        // A fill always sets its text too. Otherwise it would inherit a text colour that is not
        // proven on it.
        Map<String, String> rule =
            new TreeMap<>(
                Map.of(
                    "background-color",
                    properties.use(token.name()),
                    "color",
                    properties.use(text)));
        sheet.rule(Selectors.className(prefix + "surface-" + token.name()), rule);
      }
    }
    for (SolvedToken token : theme.tokens()) {
      if (isText(token)) {
        sheet.rule(
            Selectors.className(prefix + "color-" + token.name()),
            Map.of("color", properties.use(token.name())));
      }
    }
    for (SolvedValue value : theme.values()) {
      if (value.member().type() == ValueType.TEXT_STYLE) {
        sheet.rule(
            Selectors.className(prefix + "font-" + value.name()), properties.font(value.name()));
      } else if (value.member().type() == ValueType.LENGTH && value.name().startsWith("space")) {
        for (String property : SPACING) {
          sheet.rule(
              Selectors.className(prefix + property + "-" + value.name()),
              Map.of(property, properties.use(value.name())));
        }
      }
    }
  }

  private static boolean isText(SolvedToken token) {
    return token.member() instanceof EntityDefinition entity
        && entity.kind() == Kind.CONTENT
        && entity.usage() == Usage.TEXT
        && !token.provenOn().isEmpty();
  }

  /** For each background, the text that is proven on it and stands out most in the default mode. */
  private static Map<String, String> strongestTexts(SolvedTheme theme) {
    Map<String, Pair> strongest = new HashMap<>();
    for (SolvedToken token : theme.tokens()) {
      Set<String> proven = isText(token) ? Set.copyOf(token.provenOn()) : Set.of();
      token.pairs().stream()
          .filter(pair -> pair.mode().ordinal() == 0 && proven.contains(pair.background()))
          .forEach(
              pair ->
                  strongest.merge(
                      pair.background(), pair, (a, b) -> b.ratio() > a.ratio() ? b : a));
    }
    return strongest.values().stream()
        .collect(Collectors.toMap(Pair::background, Pair::foreground));
  }
}
