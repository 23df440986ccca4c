package dev.hueproof.engine.recipe;

import dev.hueproof.engine.recipe.CssProperty.Kind;
import dev.hueproof.model.definition.Requirement;
import dev.hueproof.text.CssText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The least size at which a slot's text is painted.
 *
 * @param pixels NaN if it cannot be known
 * @param causes the declarations that it follows from, the root's first
 */
record TextSize(double pixels, int weight, List<Declared> causes) {
  private static final int NORMAL = 400;
  private static final int BOLD = 700;
  private static final double LEAST_LARGE = 24;

  /** The ratio by which {@code larger} and {@code smaller} change a size. */
  private static final double STEP = 1.2;

  private static final Map<String, Double> KEYWORDS =
      Map.of(
          "xx-small", 9.0,
          "x-small", 10.0,
          "small", 13.0,
          "medium", 16.0,
          "initial", 16.0,
          "large", 18.0,
          "x-large", 24.0,
          "xx-large", 32.0,
          "xxx-large", 48.0);
  private static final Pattern BEFORE_SIZE =
      Pattern.compile("normal|italic|oblique|small-caps|[a-z-]*(condensed|expanded)|-?[\\d.]+deg");
  private static final Pattern WEIGHT = Pattern.compile("bold|bolder|lighter|[1-9]\\d{0,2}|1000");
  private static final Pattern AFTER_SIZE = Pattern.compile("(/ ?\\S+ )?[\\p{L}_\"-][^(/]*");
  private static final Pattern FUNCTION = Pattern.compile("(\\w+)\\((.*)\\)");

  /**
   * Follows the size from the root to the slot.
   *
   * <p>Where the recipe sets no size the page does, and the slot's usage says that it is large. The
   * recipe must then not shrink it. A relative size starts from the browsers' default.
   *
   * @param boxes the root, and then the slot if it is another
   * @param largeRoot whether the root's usage is large text
   */
  static TextSize of(List<SlotBox> boxes, boolean largeRoot, Scene scene) {
    boolean rootIsSized = setsSize(boxes.get(0), scene);
    boolean unsized = boxes.stream().noneMatch(box -> setsSize(box, scene));
    double start = unsized || (largeRoot && !rootIsSized) ? LEAST_LARGE : Extent.DEFAULT_FONT;
    TextSize size = new TextSize(start, NORMAL, List.of());
    for (SlotBox box : boxes) {
      TextSize parent = size;
      for (Declared font : box.all(Kind.FONT)) {
        size = size.with(font, scene.css(font.value()), parent);
      }
    }
    for (SlotBox box : boxes) {
      for (Declared each : box.all(Kind.SCALE)) {
        double scale = scale(CssProperty.unprefixed(each.property()), scene.css(each.value()));
        // Growth earns nothing, since an inline element ignores a transform.
        size = scale >= 1 ? size : size.because(each, size.pixels * scale, size.weight);
      }
    }
    return size;
  }

  boolean isLarge() {
    return Requirement.isLarge(pixels, weight >= BOLD);
  }

  private static boolean setsSize(SlotBox box, Scene scene) {
    return box.all(Kind.FONT).stream()
        .anyMatch(
            font -> !font.property().equals("font-weight") && !inherits(scene.css(font.value())));
  }

  private static boolean inherits(String css) {
    return css.equals("inherit") || css.equals("unset");
  }

  private TextSize with(Declared font, String css, TextSize parent) {
    return switch (font.property()) {
      case "font-size" -> because(font, pixels(css, parent.pixels), weight);
      case "font-weight" -> because(font, pixels, weight(css, parent.weight));
      default ->
          inherits(css)
              ? because(font, parent.pixels, parent.weight)
              : shorthand(font, css, parent);
    };
  }

  private TextSize shorthand(Declared font, String css, TextSize parent) {
    List<String> words = CssText.split(String.join(" / ", CssText.split(css, '/')), ' ');
    int stated = NORMAL;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      if (WEIGHT.matcher(word).matches()) {
        stated = weight(word, parent.weight);
      } else if (!BEFORE_SIZE.matcher(word).matches()) {
        // A browser drops a font that has no family.
        List<String> rest = words.subList(i + 1, words.size());
        boolean valid = AFTER_SIZE.matcher(String.join(" ", rest)).matches();
        return because(font, valid ? pixels(word, parent.pixels) : Double.NaN, stated);
      }
    }
    return because(font, Double.NaN, stated);
  }

  private TextSize because(Declared cause, double newPixels, int newWeight) {
    List<Declared> all = new ArrayList<>(causes);
    all.add(cause);
    return new TextSize(newPixels, newWeight, all);
  }

  private static double pixels(String css, double parent) {
    return switch (css) {
      case "inherit", "unset" -> parent;
      case "larger" -> parent * STEP;
      case "smaller" -> parent / STEP;
      default ->
          Extent.length(css, parent)
              .map(Extent::least)
              .orElse(KEYWORDS.getOrDefault(css, Double.NaN));
    };
  }

  private static int weight(String css, int parent) {
    return switch (css) {
      case "inherit", "unset" -> parent;
      case "bold" -> BOLD;
      case "bolder" -> parent >= NORMAL ? BOLD : NORMAL;
      default -> css.matches("[1-9]\\d{0,2}|1000") ? Integer.parseInt(css) : 1;
    };
  }

  /** What a declaration multiplies the size by, or NaN. */
  private static double scale(String property, String css) {
    if (css.matches("none|normal|auto|initial|unset")) {
      return 1;
    }
    List<String> words = CssText.split(css, ' ');
    boolean known = words.stream().noneMatch(HarmlessValues::isFromPage);
    return switch (property) {
      case "zoom", "scale", "text-size-adjust" -> least(words);
      case "transform" ->
          words.stream().mapToDouble(TextSize::transform).reduce(1, (a, b) -> a * b);
      case "rotate" -> words.size() == 1 || words.contains("z") ? 1 : Double.NaN;
      case "translate" -> staysInPlane(words) ? 1 : Double.NaN;
      case "font-size-adjust", "text-fit" -> Double.NaN;
      default ->
          known && words.stream().noneMatch(word -> word.matches("sub|super|all-.*-caps"))
              ? 1
              : Double.NaN;
    };
  }

  private static double transform(String css) {
    Matcher function = FUNCTION.matcher(css);
    if (!function.matches()) {
      return Double.NaN;
    }
    List<String> arguments = CssText.split(function.group(2), ',');
    return switch (function.group(1)) {
      case "scale", "scale3d" -> least(arguments);
      case "scalex", "scaley" -> Math.min(1, least(arguments));
      case "translate", "translatex", "translatey", "rotate", "rotatez", "skew", "skewx", "skewy" ->
          1;
      case "translate3d" -> staysInPlane(arguments) ? 1 : Double.NaN;
      case "translatez" -> isZero(arguments.get(0)) ? 1 : Double.NaN;
      default -> Double.NaN;
    };
  }

  private static boolean staysInPlane(List<String> offsets) {
    return offsets.size() < 3 || isZero(offsets.get(2));
  }

  private static boolean isZero(String length) {
    return Extent.length(length).filter(found -> found.magnitude() == 0).isPresent();
  }

  /** The lesser of the factors for width and height. A negative one only mirrors. */
  private static double least(List<String> factors) {
    return factors.stream()
        .limit(2)
        .map(Extent::factor)
        .mapToDouble(factor -> factor.map(Extent::magnitude).orElse(Double.NaN))
        .min()
        .orElse(Double.NaN);
  }
}
