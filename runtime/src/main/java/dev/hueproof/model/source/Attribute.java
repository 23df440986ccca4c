package dev.hueproof.model.source;

import static dev.hueproof.model.source.AnnotationType.CONDITION;
import static dev.hueproof.model.source.AnnotationType.CONTAINER;
import static dev.hueproof.model.source.AnnotationType.CONTENT;
import static dev.hueproof.model.source.AnnotationType.CSS;
import static dev.hueproof.model.source.AnnotationType.DENSITY;
import static dev.hueproof.model.source.AnnotationType.DISTINCT;
import static dev.hueproof.model.source.AnnotationType.EXPORT;
import static dev.hueproof.model.source.AnnotationType.FRAGMENT;
import static dev.hueproof.model.source.AnnotationType.GROUP;
import static dev.hueproof.model.source.AnnotationType.IMPORT_TOKENS;
import static dev.hueproof.model.source.AnnotationType.INTERACTION;
import static dev.hueproof.model.source.AnnotationType.MEDIA;
import static dev.hueproof.model.source.AnnotationType.PALETTE;
import static dev.hueproof.model.source.AnnotationType.PIN;
import static dev.hueproof.model.source.AnnotationType.RECIPE;
import static dev.hueproof.model.source.AnnotationType.SCRIM;
import static dev.hueproof.model.source.AnnotationType.SURFACE;
import static dev.hueproof.model.source.AnnotationType.THEME;
import static dev.hueproof.model.source.AnnotationType.TOKEN;
import static dev.hueproof.model.source.AnnotationType.WAIVE;
import static dev.hueproof.model.source.Signature.choice;
import static dev.hueproof.model.source.Signature.flag;
import static dev.hueproof.model.source.Signature.list;
import static dev.hueproof.model.source.Signature.optional;
import static dev.hueproof.model.source.Signature.required;
import static dev.hueproof.model.source.Signature.text;

import dev.hueproof.annotation.ContrastModel;
import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Easing;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Format;
import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.LevelPattern;
import dev.hueproof.annotation.ModeSelector;
import dev.hueproof.annotation.Notation;
import dev.hueproof.annotation.PaletteSpace;
import dev.hueproof.annotation.Purpose;
import dev.hueproof.annotation.Scale;
import dev.hueproof.annotation.Usage;
import org.jspecify.annotations.Nullable;

/**
 * The table of the annotations' attributes. Each row gives an attribute's name, and then its type
 * and default in each annotation that has it. {@code AttributeTest} checks the rows against the
 * annotations, so a compile needs no reflection.
 *
 * <p>The rows are in the order in which people write attributes: the common ones first, and then
 * the rest by name.
 */
@SuppressWarnings("ImmutableEnumChecker") // A signature holds only unmodifiable lists.
public enum Attribute {
  NAME(
      "name",
      text(THEME),
      required(String.class, AnnotationType.MODE, INTERACTION, CONDITION, MEDIA, GROUP, RECIPE)
          .asKey(KeyMatch.NAME)),
  TITLE("title", text(THEME)),
  MODE("mode", text(PIN).asKey(KeyMatch.NAME), text(IMPORT_TOKENS).asKey(KeyMatch.TEXT)),
  WHEN("when", list(String[].class, TOKEN, RECIPE).asKey(KeyMatch.NAME_LIST)),
  VALUE(
      "value",
      text(TOKEN),
      list(String[].class, PALETTE, GROUP),
      list(Format[].class, EXPORT),
      required(String.class, PIN, WAIVE),
      required(String.class, IMPORT_TOKENS).asKey(KeyMatch.TEXT),
      required(String[].class, DENSITY),
      required(String[].class, DISTINCT).asKey(KeyMatch.TEXT_SET)),
  ON("on", list(String[].class, CONTAINER, CONTENT, RECIPE)),
  BACKGROUND("background", text(AnnotationType.MODE)),
  COLOR("color", list(String[].class, CONTAINER, CONTENT), text(SURFACE, SCRIM)),
  CONTRAST(
      "contrast",
      list(double[].class, CONTAINER, CONTENT, SCRIM),
      optional(double[].class, "1", SURFACE),
      optional(double.class, "1", AnnotationType.MODE, INTERACTION, CONDITION)),
  LC("lc", list(double[].class, SURFACE, CONTAINER, CONTENT, SCRIM)),
  CHROMA(
      "chroma",
      list(double[].class, CONTAINER, CONTENT),
      optional(double.class, "1", AnnotationType.MODE, INTERACTION, CONDITION)),
  USAGE("usage", choice(Usage.DECORATIVE, CONTAINER), choice(Usage.TEXT, CONTENT, RECIPE)),
  FIT("fit", choice(Fit.TARGET, CONTAINER, CONTENT)),
  DIRECTION("direction", choice(Direction.AUTO, AnnotationType.MODE, CONTAINER, CONTENT, SCRIM)),
  INTERACTIONS("interactions", list(String[].class, CONTAINER, CONTENT)),
  CONDITIONS("conditions", list(String[].class, CONTAINER, CONTENT)),

  ALIASES("aliases", flag(THEME)),
  ALPHA("alpha", optional(double.class, "0.5", SCRIM)),
  APART_FROM("apartFrom", list(String[].class, CONTAINER)),
  ATTRIBUTE("attribute", optional(String.class, "data-mode", CSS)),
  CANDIDATES("candidates", list(String[].class, GROUP)),
  CEILING("ceiling", optional(double.class, "21", CONTAINER, CONTENT)),
  COLORS("colors", choice(Notation.HEX, CSS)),
  CONTEXTS("contexts", list(String[].class, IMPORT_TOKENS)),
  CUSTOM("custom", list(String[].class, EXPORT)),
  DEFAULTS("defaults", list(String[].class, RECIPE)),
  DIFFERENCE("difference", optional(double.class, "0.05", DISTINCT)),
  DISPLAY_P3("displayP3", flag(CSS)),
  EASING("easing", choice(Easing.EASE_IN_OUT_SINE, PALETTE)),
  EQUAL_LIGHTNESS("equalLightness", flag(GROUP)),
  EXCEPT("except", list(String[].class, IMPORT_TOKENS)),
  EXEMPT("exempt", flag(CONDITION)),
  FIXED("fixed", flag(CONTAINER, CONTENT)),
  FORCED_COLORS("forcedColors", flag(CSS)),
  HUE("hue", list(double[].class, CONTAINER, CONTENT)),
  INTERACTIVE("interactive", flag(CONDITION)),
  LAYER("layer", text(CSS)),
  LEVEL("level", choice(Level.AA, THEME, AnnotationType.MODE)),
  LEVELS("levels", optional(int.class, "1", SURFACE)),
  MINIFY("minify", flag(CSS)),
  MODEL("model", choice(ContrastModel.WCAG, THEME)),
  MODES("modes", list(String[].class, THEME), choice(ModeSelector.ATTRIBUTE, CSS)),
  OF("of", required(Class[].class, FRAGMENT)),
  OVERRIDES("overrides", text(CSS)),
  PATTERN("pattern", choice(LevelPattern.FLAT, SURFACE)),
  OWN_STATES("ownStates", flag(CONTAINER, CONTENT)),
  PER_PARENT("perParent", flag(CONTAINER, CONTENT)),
  POSITIONS("positions", list(double[].class, PALETTE)),
  PREFIX("prefix", text(THEME), text(IMPORT_TOKENS).asKey(KeyMatch.TEXT)),
  PRUNE("prune", flag(CONTAINER, CONTENT)),
  PURPOSE("purpose", choice(Purpose.ANY, TOKEN)),
  QUERY("query", required(String.class, MEDIA)),
  QUIETER_THAN("quieterThan", text(CONTAINER)),
  REGISTER("register", flag(CSS)),
  RESOURCES("resources", text(THEME)),
  ROOT("root", optional(String.class, ":root", CSS)),
  SCALE("scale", choice(Scale.NONE, PALETTE)),
  SELECTOR("selector", text(FRAGMENT)),
  SLOT("slot", optional(String.class, "root", RECIPE).asKey(KeyMatch.TEXT)),
  SMOOTH("smooth", flag(PALETTE)),
  SPACE("space", choice(PaletteSpace.OKLCH, PALETTE)),
  STEPS("steps", list(String[].class, TOKEN)),
  STYLE("style", text(CONTENT, RECIPE)),
  UTILITIES("utilities", flag(CSS)),

  /** No annotation declares this. The importer adds it to a token that its file deprecates. */
  DEPRECATED("deprecated");

  private final String javaName;
  private final Signature[] signatures;

  Attribute(String javaName, Signature... signatures) {
    this.javaName = javaName;
    this.signatures = signatures;
  }

  /** The name as it is written in an annotation. */
  public String javaName() {
    return javaName;
  }

  /** Whether an annotation declares this attribute. */
  public boolean belongsTo(AnnotationType annotation) {
    return find(annotation) != null;
  }

  /**
   * How an annotation declares this attribute.
   *
   * @throws IllegalArgumentException if it does not
   */
  public Signature signatureIn(AnnotationType annotation) {
    Signature signature = find(annotation);
    if (signature == null) {
      throw new IllegalArgumentException("@" + annotation.simpleName() + " has no " + javaName);
    }
    return signature;
  }

  /**
   * The text of the default, or empty if there is none. An annotation that lacks the attribute, or
   * is unknown, gets the row's first default. So a surface has the same {@code fit} as a container.
   */
  String defaultIn(@Nullable AnnotationType annotation) {
    Signature signature = annotation == null ? null : find(annotation);
    if (signature == null && signatures.length > 0) {
      signature = signatures[0];
    }
    return signature == null || signature.defaults().isEmpty() ? "" : signature.defaults().get(0);
  }

  private @Nullable Signature find(AnnotationType annotation) {
    for (Signature signature : signatures) {
      if (signature.annotations().contains(annotation)) {
        return signature;
      }
    }
    return null;
  }
}
