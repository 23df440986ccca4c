package dev.hueproof.model.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The facts of a problem with a recipe. {@link RecipeMessages} puts them into words. */
public sealed interface RecipeFinding {
  /** A slot while some options are chosen. */
  record Place(String recipe, String slot, Map<String, String> options) {}

  /**
   * Text as it is painted in one mode.
   *
   * @param backgrounds the nearest first
   */
  record Painted(
      String text, List<String> backgrounds, String mode, double ratio, Finding.Floor floor) {}

  /** Why a pair does not hold. */
  enum Reason {
    UNDECLARED,
    WEAKER_USAGE,
    SHORT,
    /** It passes with today's colours, but nothing would prove it again for another brand. */
    MEASURED_ONLY
  }

  /** A property that CSS does not have. */
  record UnknownProperty(String property, Optional<String> meant) implements RecipeFinding {}

  /** A declaration whose effect on contrast cannot be measured. */
  record Unprovable(String property, String value, Optional<String> harmless)
      implements RecipeFinding {}

  /** A colour that is not one of the theme's tokens. */
  record NotAColor(String property, String value) implements RecipeFinding {}

  /** A slot with a fill and no text colour. */
  record NoText(Place place) implements RecipeFinding {}

  /** A slot with a text colour and nothing behind it. */
  record NoFill(Place place) implements RecipeFinding {}

  /**
   * Text that does not hold on its backgrounds.
   *
   * @param better a token that does
   */
  record Unproven(
      Place place, String property, Painted painted, Reason reason, Optional<String> better)
      implements RecipeFinding {}

  /**
   * Text that holds only as large text, at a size that is not.
   *
   * @param pixels NaN if the size cannot be known
   */
  record NotLarge(Place place, String declaration, double pixels, Painted painted)
      implements RecipeFinding {}

  /**
   * A shadow or an outline that reaches the text.
   *
   * @param painted present if it could be measured
   */
  record Veiled(Place place, String property, String value, Optional<Painted> painted)
      implements RecipeFinding {}

  /** A slot that lies over its root's text, and lets it show through. */
  record Covers(Place place) implements RecipeFinding {}
}
