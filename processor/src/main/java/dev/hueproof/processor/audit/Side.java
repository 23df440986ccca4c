package dev.hueproof.processor.audit;

import dev.hueproof.color.Rgba;
import dev.hueproof.text.Names;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The foreground or the background of a pair, in one mode.
 *
 * @param token the imported token that has its colour. Empty for a colour that is written in a
 *     component's rule
 * @param color null if it cannot be read, and {@code fault} then says why
 */
public record Side(String name, String token, String place, @Nullable Rgba color, String fault) {
  private static final Pattern BLANK =
      Pattern.compile("it is (inherit|initial|unset)\\b|\"(url\\(|none\")");
  private static final Pattern FLAG = Pattern.compile("it is null\\b|\"(true|false)\"");
  private static final Pattern NO_COLOR =
      Pattern.compile(
          "(^|-)(font|size|weight|height|width|radius|space|spacing|padding|margin|gap|shadow|insets|"
              + "duration|ease|easing|animation|transition|opacity|image|img|typography|shorthand|gradient|scheme)(-|$)");
  private static final Pattern COLOR_NAME = Pattern.compile("colou?r|ground|(^|-)bg(-|$)");
  private static final Pattern COLOR_FAULT =
      Pattern.compile("(?i)refers to|cycle|\"(#|(rgb|hsl|hwb|okl|lab|lch|color)[a-z-]*\\()");

  /** Whether a token that could not be read may have been meant as a colour. */
  public static boolean mayBeColor(String name, String fault) {
    String target = fault.startsWith("it refers to") ? Names.kebab(fault) : "";
    return !isBlank(name, fault)
        && (PairingByName.isForeground(name)
            || (!NO_COLOR.matcher(name + "-" + target).find()
                && (COLOR_NAME.matcher(name).find() || COLOR_FAULT.matcher(fault).find())));
  }

  /** Whether a token that could not be read has no colour on purpose, as with {@code inherit}. */
  static boolean isBlank(String name, String fault) {
    return FLAG.matcher(fault).lookingAt()
        || (BLANK.matcher(fault).lookingAt() && !PairingByName.isForeground(name));
  }
}
