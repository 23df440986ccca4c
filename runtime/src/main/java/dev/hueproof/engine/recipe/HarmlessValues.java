package dev.hueproof.engine.recipe;

import dev.hueproof.text.CssText;
import java.util.List;
import java.util.regex.Pattern;

/** Tells whether a value can change contrast in a way that the proof cannot measure. */
final class HarmlessValues {
  private static final double THICKEST_LINE = 4;

  /** Functions whose value only the page knows. */
  private static final Pattern FROM_PAGE =
      Pattern.compile("(var|env|attr|if|inherit|--[\\w-]*)\\(.*");

  private static final Pattern NUMERIC = Pattern.compile("[+-]?[\\d.].*|(calc|min|max|clamp)\\(.*");

  private HarmlessValues() {}

  /** Kinds that are judged together with the rest of the slot pass here. */
  static boolean allows(CssProperty property, String css) {
    List<String> words = CssText.split(css, ' ');
    return switch (property.kind()) {
      case ONLY -> property.harmless().contains(css);
      case LINE -> {
        List<String> widths = words.stream().filter(HarmlessValues::isNumeric).toList();
        // Beside a stated width, a value from the page can only be the colour or the style.
        yield widths.isEmpty()
            ? words.stream().noneMatch(HarmlessValues::isFromPage)
            : widths.stream().allMatch(HarmlessValues::isThin);
      }
      case UNDERLINE_OFFSET ->
          css.matches("[a-z-]+")
              || Extent.length(css, Extent.DEFAULT_FONT)
                  .filter(offset -> offset.least() >= -SlotBox.THIN)
                  .isPresent();
      case BORDER_IMAGE ->
          CssText.split(css, '/').size() == 1
              && words.stream()
                  .noneMatch(word -> word.matches(".*\\bfill|inherit") || isFromPage(word));
      case TEXT_STROKE ->
          words.stream().anyMatch(word -> word.matches("0[a-z]*"))
              || words.stream()
                  .allMatch(
                      word -> isNumeric(word) || word.matches("currentcolor|thin|initial|unset"));
      default -> true;
    };
  }

  static boolean isFromPage(String word) {
    return FROM_PAGE.matcher(word).matches();
  }

  static boolean isNumeric(String word) {
    return NUMERIC.matcher(word).matches();
  }

  private static boolean isThin(String width) {
    return Extent.length(width, Extent.DEFAULT_FONT)
        .filter(found -> found.most() <= THICKEST_LINE)
        .isPresent();
  }
}
