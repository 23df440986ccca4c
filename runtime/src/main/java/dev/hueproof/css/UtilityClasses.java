package dev.hueproof.css;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Claim;
import dev.hueproof.engine.proof.Proof;
import dev.hueproof.engine.proof.Verdict;
import dev.hueproof.model.definition.CssOptions;
import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.solved.Pair;
import dev.hueproof.model.solved.SolvedTheme;
import dev.hueproof.model.solved.SolvedToken;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Writes a class for each surface, text colour, text style and space. */
public final class UtilityClasses {
  private static final List<String> SPACING =
      List.of("padding-inline", "padding-block", "margin-inline", "margin-block", "gap");

  private UtilityClasses() {}

  static void write(SolvedTheme theme, TokenProperties properties, Sheet sheet) {
    String prefix = theme.definition().classPrefix();
    Map<String, List<String>> readable = readable(theme);
    Set<String> translucent = translucentFills(theme);
    // A fill always sets its text too. Otherwise it would inherit a text colour that is not proven
    // on it.
    strongestTexts(theme)
        .forEach(
            (fill, text) -> {
              String suffix = translucent.contains(fill) ? TokenProperties.OPAQUE : "";
              Map<String, String> rule = new LinkedHashMap<>();
              rule.put("background-color", properties.use(fill, suffix));
              rule.put("color", properties.use(text));
              sheet.rule(Selectors.className(prefix + "surface-" + fill), rule);
            });
    for (String text : readable.keySet()) {
      sheet.rule(
          Selectors.className(prefix + "color-" + text), Map.of("color", properties.use(text)));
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

  /**
   * The translucent colours that have a class. A class can be put on anything, so it paints the
   * opaque colour that was proven, not the translucent one.
   */
  static Set<String> translucentFills(SolvedTheme theme) {
    if (!theme.definition().css().has(CssOptions.Extra.UTILITIES)) {
      return Set.of();
    }
    Set<String> fills = new HashSet<>(strongestTexts(theme).keySet());
    theme.tokens().stream()
        .filter(token -> token.looks().isEmpty())
        .forEach(token -> fills.remove(token.name()));
    return fills;
  }

  /**
   * The names of a theme's classes that would not hold with a fragment's values, unless it waives
   * that.
   */
  public static List<String> brokenBy(SolvedTheme base, SolvedTheme changed) {
    if (!base.definition().css().has(CssOptions.Extra.UTILITIES)) {
      return List.of();
    }
    String prefix = base.definition().classPrefix();
    Map<String, List<String>> readable =
        readable(changed, verdict -> verdict.outcome() == Verdict.Outcome.WAIVED);
    Set<String> seeThrough = new HashSet<>(translucentFills(changed));
    seeThrough.removeAll(translucentFills(base));
    List<String> broken = new ArrayList<>();
    strongestTexts(base)
        .forEach(
            (fill, text) -> {
              if (seeThrough.contains(fill)
                  || !readable.getOrDefault(text, List.of()).contains(fill)) {
                broken.add(prefix + "surface-" + fill);
              }
            });
    for (String text : readable(base).keySet()) {
      if (!readable.containsKey(text)) {
        broken.add(prefix + "color-" + text);
      }
    }
    return broken;
  }

  /** Each content that holds as text of any size, with the backgrounds on which it does. */
  private static Map<String, List<String>> readable(SolvedTheme theme) {
    return readable(theme, any -> false);
  }

  private static Map<String, List<String>> readable(SolvedTheme theme, Predicate<Verdict> excused) {
    Proof proof = new Proof(theme);
    Map<String, List<String>> readable = new LinkedHashMap<>();
    for (SolvedToken token : theme.tokens()) {
      if (token.member() instanceof EntityDefinition entity && entity.kind() == Kind.CONTENT) {
        for (String fill : token.pairs().stream().map(Pair::background).distinct().toList()) {
          if (proof.failures(Claim.of(token.name(), Usage.TEXT, fill)).stream().allMatch(excused)) {
            readable.computeIfAbsent(token.name(), any -> new ArrayList<>()).add(fill);
          }
        }
      }
    }
    return readable;
  }

  /** For each background, the text that holds on it and stands out most in the default mode. */
  private static Map<String, String> strongestTexts(SolvedTheme theme) {
    Map<String, List<String>> readable = readable(theme);
    Map<String, Pair> strongest = new HashMap<>();
    for (SolvedToken token : theme.tokens()) {
      List<String> fills = readable.getOrDefault(token.name(), List.of());
      for (Pair pair : token.pairs()) {
        if (pair.mode().ordinal() == 0 && fills.contains(pair.background())) {
          strongest.merge(pair.background(), pair, (a, b) -> b.ratio() > a.ratio() ? b : a);
        }
      }
    }
    Map<String, String> texts = new LinkedHashMap<>();
    for (SolvedToken token : theme.tokens()) {
      Pair pair = strongest.get(token.name());
      if (pair != null) {
        texts.put(token.name(), pair.foreground());
      }
    }
    return texts;
  }
}
