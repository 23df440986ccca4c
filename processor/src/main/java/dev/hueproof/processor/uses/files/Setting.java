package dev.hueproof.processor.uses.files;

import dev.hueproof.processor.css.CssMask;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One declaration, with the place where it is written. */
record Setting(String property, String value, boolean important, String file, int line) {
  /** Stands for a value that cannot be told from the files. */
  static final String UNKNOWN = "?";

  static final String COLOR = "color";
  static final String BACKGROUND = "background-color";

  private static final Pattern FONT_SIZE =
      Pattern.compile("(?i)(?<![\\w./(-])[\\d.]++(?:px|pt|r?em|%)");
  private static final Pattern BOLD = Pattern.compile("(?i)\\b(?:bold|bolder|[7-9]00)\\s");

  Setting as(String otherProperty, String otherValue) {
    return new Setting(otherProperty, otherValue, important, file, line);
  }

  boolean is(String keyword) {
    return value.equalsIgnoreCase(keyword);
  }

  /** Whether it defines a custom property or a looked-up colour. */
  boolean isDefinition() {
    return property.startsWith("-") && !property.startsWith("-webkit-");
  }

  /** What it says about the look of text, in the longhand properties of the web. */
  List<Setting> longhands() {
    String name = property.startsWith("-fx-") ? property.substring("-fx-".length()) : property;
    return switch (property) {
      case "-fx-text-fill" -> List.of(as(COLOR, value));
      case "-fx-background" -> List.of();
      case "-fx-background-color" -> {
        List<String> layers = CssMask.splitAtCommas(value);
        yield List.of(as(BACKGROUND, layers.get(layers.size() - 1).strip()));
      }
      case "background" ->
          List.of(
              as(BACKGROUND, is("none") ? "transparent" : value), as("background-image", value));
      case "font", "-fx-font" -> {
        Matcher size = FONT_SIZE.matcher(value);
        boolean isPlain = !value.contains("(") && size.find();
        // A lone variable or keyword is left whole, for Values to look into.
        String whole = value.contains(" ") ? UNKNOWN : value;
        String weight = BOLD.matcher(value).find() ? "bold" : "normal";
        yield List.of(
            as("font-size", isPlain ? size.group() : whole),
            as("font-weight", isPlain ? weight : whole));
      }
      default -> Look.PROPERTIES.contains(name) ? List.of(as(name, value)) : List.of();
    };
  }
}
