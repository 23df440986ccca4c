package dev.hueproof.theme;

import dev.hueproof.color.Rgba;
import dev.hueproof.model.solved.SolvedValue;
import dev.hueproof.model.source.Limits;
import dev.hueproof.text.Spelling;
import dev.hueproof.token.DesignToken;
import dev.hueproof.value.TextStyle;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces a theme's variables in any text with literals that a mail client knows. */
final class Inliner {
  /** A theme that writes bare channels reads them as {@code hsl(var(--name))}. */
  private static final Pattern OPENING =
      Pattern.compile("(?i)(?<![\\w-])((?:hsl|rgb)a?\\(\\s*+)?var\\(\\s*+(--[^\\s,()]++)\\s*+");

  private static final Pattern CHANNELS_END =
      Pattern.compile("\\s*+(?:/\\s*+(\\d{0,3}\\.?\\d++)(%?)\\s*+)?\\)");

  private final Map<String, Object> values = new LinkedHashMap<>();
  private final String theme;

  Inliner(ActiveTheme active) {
    theme = active.theme().name();
    for (DesignToken<?, ?> token : active.theme().tokens()) {
      Object value = active.get(token);
      values.put(token.cssName(), value);
      if (value instanceof TextStyle style) {
        values.put(token.cssName() + SolvedValue.LETTER_SPACING, style.letterSpacing());
      }
    }
  }

  String inline(String text) {
    StringBuilder out = new StringBuilder(text.length());
    inline(text, 0, text.length(), 0, out);
    return out.toString();
  }

  private void inline(String text, int from, int to, int depth, StringBuilder out) {
    Matcher opening = OPENING.matcher(text);
    int done = from;
    while (opening.region(done, to).find()) {
      out.append(text, done, opening.start());
      String channels = Objects.toString(opening.group(1), "");
      int close = close(text, opening, to, depth);
      Object value = values.get(opening.group(2));
      done = close + 1;
      Matcher end = CHANNELS_END.matcher(text).region(done, to);
      if (value instanceof Rgba color && !channels.isEmpty() && end.lookingAt()) {
        out.append(end.group(1) == null ? color : color.withAlpha(alpha(end)));
        done = end.end();
      } else if (value != null) {
        out.append(channels).append(InlineValues.of(value));
      } else if (text.charAt(opening.end()) == ',') {
        StringBuilder fallback = new StringBuilder();
        inline(text, opening.end() + 1, close, depth + 1, fallback);
        out.append(channels).append(fallback.toString().strip());
      } else {
        String name = opening.group(2);
        throw failure(
            text,
            opening,
            "theme "
                + theme
                + " has no token "
                + name
                + "."
                + Spelling.hint(name, values.keySet()));
      }
    }
    out.append(text, done, to);
  }

  private static double alpha(Matcher end) {
    return Double.parseDouble(end.group(1)) / (end.group(2).isEmpty() ? 1 : 100);
  }

  private static int close(String text, Matcher opening, int to, int depth) {
    if (depth > Limits.NESTING) {
      throw failure(text, opening, "fallbacks nest more than " + Limits.NESTING + " deep.");
    }
    int open = 0;
    boolean wellFormed = opening.end() < to && ",)".indexOf(text.charAt(opening.end())) >= 0;
    for (int i = opening.end(); wellFormed && i < to; i++) {
      open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (open < 0) {
        return i;
      }
    }
    throw failure(text, opening, "a var() lacks its closing bracket.");
  }

  private static IllegalArgumentException failure(String text, Matcher at, String reason) {
    long line = 1 + text.chars().limit(at.start()).filter(c -> c == '\n').count();
    return new IllegalArgumentException("line " + line + ": " + reason);
  }
}
