package dev.hueproof.processor.export.common;

import dev.hueproof.value.Length;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a token is used for, such as spacing or a radius, and what Tailwind 4, Tailwind 3 and Panda
 * call that. An empty name means that the framework has no such scale. A token's type decides its
 * category, except that a length or a number is sorted by the words in its name.
 */
public enum TokenCategory {
  COLOR("colou?rs?", "color", "colors", "colors"),
  SPACING("space|spacing", "spacing", "spacing", "spacing"),
  RADIUS("border-radius|radius|radii|rounded|corner", "radius", "borderRadius", "radii"),
  FONT_SIZE("(?:font|text|type)-size|text|font", "text", "fontSize", "fontSizes"),
  BREAKPOINT("breakpoints?", "breakpoint", "screens", ""),
  TRACKING("letter-spacing|tracking", "tracking", "letterSpacing", "letterSpacings"),
  LEADING("line-height|leading", "leading", "lineHeight", "lineHeights"),
  OPACITY("opacity", "opacity", "opacity", "opacity"),
  Z_INDEX("z-index|z|layer", "z-index", "zIndex", "zIndex"),
  FONT("font-family|font", "font", "fontFamily", "fonts"),
  WEIGHT("font-weight|weight", "font-weight", "fontWeight", "fontWeights"),
  SHADOW("shadow", "shadow", "boxShadow", "shadows"),
  DURATION("duration", "transition-duration", "transitionDuration", "durations"),
  EASING("easing|ease", "ease", "transitionTimingFunction", "easings"),
  GRADIENT("gradient", "background-image", "backgroundImage", "gradients"),
  BORDER("border", "", "", "borders"),
  TEXT_STYLE("type|typography", "", "", "");

  public final String tailwind;
  public final String tailwind3;
  public final String panda;
  private final Pattern words;

  TokenCategory(String words, String tailwind, String tailwind3, String panda) {
    this.words = Pattern.compile("(?:^|-)(?:" + words + ")(?:-|$)");
    this.tailwind = tailwind;
    this.tailwind3 = tailwind3;
    this.panda = panda;
  }

  /**
   * Finds a token's category. Some have none, such as a number whose name does not show its use.
   */
  public static Optional<TokenCategory> of(ListedToken token) {
    return switch (token.type()) {
      case COLOR -> Optional.of(COLOR);
      case LENGTH -> Optional.of(ofLength(token));
      case NUMBER, INTEGER -> named(token, LEADING, OPACITY, Z_INDEX);
      case DURATION -> Optional.of(DURATION);
      case EASING -> Optional.of(EASING);
      case FONT_STACK -> Optional.of(FONT);
      case FONT_WEIGHT -> Optional.of(WEIGHT);
      case TEXT_STYLE -> Optional.of(TEXT_STYLE);
      case SHADOW -> Optional.of(SHADOW);
      case BORDER -> Optional.of(BORDER);
      case GRADIENT -> Optional.of(GRADIENT);
      case LINE, TRANSITION -> Optional.empty();
    };
  }

  /** Whether it is a length that should follow the user's text size. */
  public static boolean scalesWithText(ListedToken token) {
    return of(token).filter(c -> c == FONT_SIZE || c == LEADING || c == TRACKING).isPresent();
  }

  private static TokenCategory ofLength(ListedToken token) {
    return named(token, RADIUS, BREAKPOINT, TRACKING, LEADING, SPACING, FONT_SIZE)
        .filter(found -> found != BREAKPOINT || ((Length) token.values().get(0)).hasPx())
        .orElse(SPACING);
  }

  private static Optional<TokenCategory> named(ListedToken token, TokenCategory... candidates) {
    return Stream.of(candidates).filter(c -> c.words.matcher(token.name()).find()).findFirst();
  }

  /**
   * Removes the category's word from the start of a name: {@code radius-small} becomes {@code
   * small}.
   */
  public String shorten(String name) {
    Matcher start = words.matcher(name);
    return start.lookingAt() && start.end() < name.length() ? name.substring(start.end()) : name;
  }
}
