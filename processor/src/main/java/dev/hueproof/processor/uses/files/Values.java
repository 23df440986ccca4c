package dev.hueproof.processor.uses.files;

import dev.hueproof.annotation.Usage;
import dev.hueproof.engine.proof.Layer;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.model.solved.SolvedMode;
import dev.hueproof.processor.css.ColorMix;
import dev.hueproof.processor.css.CssMask;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads colours and sizes, through the theme's variables and those of the checked files. */
final class Values {
  private static final int DEEPEST = 16;
  private static final Pattern CALL = Pattern.compile("(?s)([\\w-]++)\\((.*)\\)");
  private static final Pattern CHANNELS =
      Pattern.compile("(?i)var\\(\\s*+([\\w-]++)\\s*+\\)\\s*+(?:/\\s*+(\\d*\\.?\\d+)(%?))?");
  private static final Pattern FADED =
      Pattern.compile("(?i)in [\\w-]++\\s*+,\\s*+(.+?)\\s*(\\d*\\.?\\d+)%\\s*+,\\s*+transparent");
  private static final Pattern VARIABLE = Pattern.compile("var\\(\\s*+([\\w-]++)\\s*+\\)");
  private static final Pattern CLAMP =
      Pattern.compile("(?i)clamp\\(\\s*+([\\w.]++)\\s*+,[^()]*+\\)");
  private static final Pattern SIZE = Pattern.compile("(?i)(\\d*\\.?\\d+)(px|pt|rem|)");

  private final CheckedTheme theme;
  private final Map<String, String> defined = new HashMap<>();
  private final Set<String> replaced = new HashSet<>();

  Values(CheckedTheme theme, List<Setting> settings, List<Rule> rules) {
    this.theme = theme;
    for (Setting setting : settings) {
      if (setting.isDefinition()) {
        defined.merge(
            setting.property(), setting.value(), (a, b) -> a.equals(b) ? a : Setting.UNKNOWN);
      }
    }
    for (Rule rule : rules) {
      if (rule.selector().isRoot()) {
        replaced.addAll(rule.defined());
      }
    }
  }

  /** Whether one of these names is a colour of the theme, which is then given another value. */
  boolean replacesToken(Collection<String> names) {
    return names.stream().anyMatch(name -> theme.color(name).isPresent());
  }

  /** The colour that a value has in a mode, if that is certain. */
  Optional<Layer> color(String value, SolvedMode mode) {
    return color(value.strip(), mode, 0);
  }

  private Optional<Layer> color(String value, SolvedMode mode, int depth) {
    if (depth > DEEPEST || value.equals(Setting.UNKNOWN)) {
      return Optional.empty();
    }
    Matcher call = CALL.matcher(value);
    if (!call.matches()) {
      return value.startsWith("-")
          ? named(value.toLowerCase(Locale.ROOT), true, mode, depth)
          : literal(value);
    }
    String function = call.group(1).toLowerCase(Locale.ROOT);
    String inside = call.group(2).strip();
    List<String> arguments = CssMask.splitAtCommas(inside);
    String wrapper = theme.solved().definition().css().colorFunction();
    if (function.equals("var")) {
      String name = arguments.get(0).strip();
      // A variable of the files may be unset on this element, and then its fallback is painted.
      boolean isCertain = arguments.size() == 1 || theme.color(name).isPresent();
      return isCertain ? named(name, wrapper.isEmpty(), mode, depth) : Optional.empty();
    }
    if (function.equals("light-dark") && arguments.size() == 2) {
      return color(arguments.get(mode.isDarkMode() ? 1 : 0).strip(), mode, depth + 1);
    }
    Matcher channels = CHANNELS.matcher(inside);
    if (!wrapper.isEmpty() && function.startsWith(wrapper) && channels.matches()) {
      Optional<Layer> token = token(channels.group(1));
      return channels.group(2) == null
          ? token
          : token.map(
              layer ->
                  fade(
                      layer,
                      Double.parseDouble(channels.group(2))
                          / (channels.group(3).isEmpty() ? 1 : 100)));
    }
    Matcher faded = FADED.matcher(inside);
    if (function.equals("color-mix") && faded.matches()) {
      return color(faded.group(1), mode, depth + 1)
          .map(layer -> fade(layer, Double.parseDouble(faded.group(2)) / 100));
    }
    return inside.contains("(") ? Optional.empty() : literal(value);
  }

  private Optional<Layer> named(String name, boolean isWholeColor, SolvedMode mode, int depth) {
    if (theme.color(name).isPresent()) {
      return isWholeColor ? token(name) : Optional.empty();
    }
    if (theme.names().contains(name) || LibraryNames.contains(name)) {
      return Optional.empty();
    }
    return color(defined.getOrDefault(name, Setting.UNKNOWN), mode, depth + 1);
  }

  private Optional<Layer> token(String name) {
    return replaced.contains(name) ? Optional.empty() : theme.color(name).map(Layer::of);
  }

  private static Optional<Layer> literal(String value) {
    try {
      // The file ships as it is, so browsers clip a colour outside sRGB.
      return Optional.of(ColorMix.parse(value))
          .filter(ColorMix.Unfitted::blendsLikeHex)
          .map(color -> new Layer.Literal(color.painted()));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  private static Layer fade(Layer layer, double opacity) {
    double kept = Math.min(1, opacity);
    if (layer instanceof Layer.Literal literal) {
      return new Layer.Literal(literal.color().withAlpha(literal.color().alpha() / 255.0 * kept));
    }
    return layer instanceof Layer.Faded faded
        ? new Layer.Faded(faded.name(), faded.opacity() * kept)
        : new Layer.Faded(((Layer.Token) layer).name(), kept);
  }

  /** The usage of text. A size that may be large counts as large. */
  Usage usage(String size, String weight) {
    boolean mayBeBold = !resolve(weight, "font-weight").matches("(?i)normal|lighter|[1-6]\\d\\d");
    boolean mayBeLarge =
        pixels(size)
            .map(px -> Requirement.isLarge(px, mayBeBold))
            .orElseGet(() -> !size.matches("(?i)(x+-)?small(er)?|medium|0?\\.\\d+em"));
    return mayBeLarge ? Usage.LARGE_TEXT : Usage.TEXT;
  }

  /** Whether text is large, with no benefit of the doubt. */
  boolean isSurelyLarge(String size, String weight) {
    boolean isBold = resolve(least(weight), "font-weight").matches("(?i)bold|[7-9]\\d\\d");
    return pixels(least(size)).filter(px -> Requirement.isLarge(px, isBold)).isPresent();
  }

  /** Puts its lower bound in the place of a fluid size. */
  private String least(String value) {
    return CLAMP.matcher(expand(value)).replaceAll("$1");
  }

  private Optional<Double> pixels(String size) {
    Matcher length = SIZE.matcher(resolve(size, "font-size"));
    if (!length.matches()) {
      return Optional.empty();
    }
    double unit =
        switch (length.group(2).toLowerCase(Locale.ROOT)) {
          case "pt" -> 4.0 / 3;
          case "rem" -> 16;
          default -> 1;
        };
    return Optional.of(Double.parseDouble(length.group(1)) * unit);
  }

  /** A font's size or weight with its variables replaced. One of them may hold the whole font. */
  private String resolve(String value, String property) {
    String result = expand(value);
    if (result.contains("(") || result.contains(Setting.UNKNOWN)) {
      return Setting.UNKNOWN;
    }
    return !result.contains(" ")
        ? result
        : new Setting("font", result, false, "", 0)
            .longhands().stream()
                .filter(longhand -> longhand.property().equals(property))
                .findFirst()
                .orElseThrow()
                .value();
  }

  private String expand(String value) {
    String result = value;
    for (int depth = 0;
        depth < DEEPEST && result.contains("var(") && result.length() < 1000;
        depth++) {
      result =
          VARIABLE
              .matcher(result)
              .replaceAll(found -> Matcher.quoteReplacement(valueOf(found.group(1))));
    }
    return result;
  }

  private String valueOf(String name) {
    return defined.getOrDefault(name, theme.value(name).orElse(Setting.UNKNOWN));
  }
}
