package dev.hueproof.processor.imports.css;

import dev.hueproof.model.source.Limits;
import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.css.CssDeclaration;
import dev.hueproof.processor.imports.common.ModeNames;
import dev.hueproof.processor.imports.common.TokenCandidate;
import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.processor.imports.common.TypeGuesses;
import dev.hueproof.syntax.ValueType;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a stylesheet's custom properties into candidates. */
public final class CssTokens {
  private static final int LONGEST = 4000;
  private static final Pattern VAR = Pattern.compile("(?i)var\\(");
  private static final Pattern WRAPPED =
      Pattern.compile("(?i)(?:hsla?|rgba?)\\(\\s*(\\{[^{}]+})\\s*(?:[,/]\\s*([\\d.]+%?)\\s*)?\\)");
  private static final Pattern HSL =
      Pattern.compile("(?i)[\\d.]+(deg)?[\\s,]+[\\d.]+%[\\s,]+[\\d.]+%(\\s*/\\s*[\\d.]+%?)?");
  private static final Pattern RGB =
      Pattern.compile("\\d{1,3}[\\s,]+\\d{1,3}[\\s,]+\\d{1,3}(\\s*/\\s*[\\d.]+%?)?");

  private final Map<String, String> values = new HashMap<>();
  private int expansions;

  private CssTokens() {}

  /**
   * The declaration that wins for each property in a mode. One for that mode beats one for the
   * root, and among equals the last wins.
   */
  static Map<String, CssDeclaration> winners(List<CssDeclaration> declarations, String mode) {
    Map<String, CssDeclaration> winners = new LinkedHashMap<>();
    Map<String, Integer> ranks = new HashMap<>();
    for (CssDeclaration each : declarations) {
      int rank = rank(each, mode);
      String name = each.property().substring("--".length());
      // Skips a property that is set to itself, as Tailwind's @theme does with --font-sans.
      if (rank >= ranks.getOrDefault(name, 0) && !each.value().equals("var(--" + name + ")")) {
        ranks.put(name, rank);
        winners.put(name, each);
      }
    }
    return winners;
  }

  /** Higher for a more specific mode name, and negative if the declaration does not apply. */
  static int rank(CssDeclaration declaration, String mode) {
    return CssScopes.of(declaration.context()).stream()
        .filter(scope -> scope.equals(CssScopes.BASE) || ModeNames.serves(scope, mode))
        .mapToInt(String::length)
        .max()
        .orElse(-1);
  }

  /**
   * Reads one file's properties.
   *
   * @param visible every property that they may refer to
   */
  static List<TokenCandidate> read(
      String file, Map<String, CssDeclaration> own, Map<String, CssDeclaration> visible) {
    CssTokens tokens = new CssTokens();
    visible.forEach((name, declaration) -> tokens.values.put(name, declaration.value()));
    List<TokenCandidate> candidates = new ArrayList<>();
    own.forEach(
        (name, declaration) ->
            candidates.add(
                tokens.candidate(name, file + ":" + declaration.line(), declaration.value())));
    return candidates;
  }

  private TokenCandidate candidate(String name, String place, String value) {
    List<Reading> readings = new ArrayList<>();
    String fault = "";
    try {
      expansions = 0;
      String referring =
          WRAPPED
              .matcher(expand(value, true, 0))
              .replaceAll(color -> color.group(2) == null ? "$1" : "alpha($1, $2)");
      readings.addAll(TypeGuesses.of(name, channels(referring)));
      // A variable may be one channel of a colour, or an ingredient of a mix.
      String literal = channels(expand(value, false, 0));
      readings.add(new Reading(ValueType.COLOR, ColorMix.parse(literal).toRgba().hex()));
    } catch (IllegalArgumentException e) {
      fault = readings.isEmpty() ? String.valueOf(e.getMessage()) : "";
    }
    return new TokenCandidate(name, place, "", null, readings, fault);
  }

  private static String channels(String value) {
    return HSL.matcher(value).matches()
        ? "hsl(" + value + ")"
        : RGB.matcher(value).matches() ? "rgb(" + value + ")" : value;
  }

  /**
   * Replaces each {@code var()} by a reference or by its text, or by its fallback if it is not set.
   */
  private String expand(String value, boolean asReference, int depth) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Matcher call = VAR.matcher(value); call.find(done); ) {
      int end = closing(value, call.end());
      String[] parts = value.substring(call.end(), end).split(",", 2);
      String name = CssText.unescape(parts[0].strip()).replaceFirst("^--", "");
      String known = values.get(name);
      if (depth > Limits.NESTING || expansions++ > LONGEST || out.length() > LONGEST) {
        throw new IllegalArgumentException("its var() leads to a cycle, or to too much text");
      }
      out.append(value, done, call.start());
      if (known == null && parts.length == 2) {
        out.append(expand(parts[1].strip(), asReference, depth + 1));
      } else {
        out.append(
            known == null || asReference ? "{" + name + "}" : expand(known, false, depth + 1));
      }
      done = end + 1;
    }
    return out.append(value, done, value.length()).toString();
  }

  private static int closing(String text, int from) {
    for (int i = from, level = 1; i < text.length(); i++) {
      level += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (level == 0) {
        return i;
      }
    }
    throw new IllegalArgumentException("a var( is never closed");
  }
}
