package dev.hueproof.processor.imports.common;

import dev.hueproof.processor.imports.common.TokenCandidate.Reading;
import dev.hueproof.syntax.ValueParser;
import dev.hueproof.syntax.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Guesses the type of a value whose file states none. Most values parse as only one type. For the
 * others, the token's name decides which type is tried first.
 */
public final class TypeGuesses {
  private static final List<ValueType> PLAIN =
      List.of(
          ValueType.COLOR,
          ValueType.NUMBER,
          ValueType.LENGTH,
          ValueType.DURATION,
          ValueType.EASING,
          ValueType.SHADOW,
          ValueType.BORDER,
          ValueType.GRADIENT,
          ValueType.TEXT_STYLE,
          ValueType.TRANSITION);

  private TypeGuesses() {}

  public static List<Reading> of(String path, String text) {
    if (ValueParser.isReference(text)) {
      return List.of(new Reading(null, text));
    }
    String name = path.toLowerCase(Locale.ROOT);
    List<ValueType> types = new ArrayList<>(PLAIN);
    if (name.contains("weight")) {
      types.add(0, ValueType.FONT_WEIGHT);
    }
    if (text.endsWith("%")) {
      types.add(0, name.matches(".*(opacity|alpha).*") ? ValueType.NUMBER : ValueType.LENGTH);
    }
    if (!name.contains("shadow") && text.equalsIgnoreCase("none")) {
      types.remove(ValueType.SHADOW);
    }
    if (name.matches(".*(font(?!-?(size|style|weight|feature|variation|smoothing))|family).*")
        || text.matches("(?s).*(serif|monospace|system-ui).*")) {
      types.add(ValueType.FONT_STACK);
    }
    return types.stream().map(type -> new Reading(type, text)).toList();
  }
}
