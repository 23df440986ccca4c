package dev.hueproof.model.problem;

import dev.hueproof.annotation.Level;
import dev.hueproof.annotation.Usage;
import dev.hueproof.color.Rgba;
import dev.hueproof.color.Vision;
import dev.hueproof.text.Spelling;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The facts of a {@link Problem}. {@link Messages} puts them into words. */
public sealed interface Finding {
  /** A token as a message names it, with its colour in the mode at hand. */
  record NamedColor(String method, String label, Rgba color) {}

  /**
   * The contrast on one background, beside what it should be.
   *
   * @param lc the size of the APCA contrast, or 0 where none is required
   */
  record Reading(
      NamedColor background, double ratio, double lc, double requiredRatio, double requiredLc) {}

  /** The least ratio that WCAG accepts for a usage at a level. */
  record Floor(Usage usage, Level level, double ratio) {}

  /** A problem with solved colours, whose way out is not plain from the source. */
  sealed interface OfColors extends Finding {}

  /** A mistake that has no facts apart from its description. */
  record Described(String message) implements Finding {}

  /** Why the theme cannot be written in the format with this name. */
  record InFormat(String format, FormatFault fault) implements Finding {}

  /** A name that nothing in the theme has. */
  record UnknownName(Sought sought, String name, Spelling spelling) implements Finding {
    /** Looks among the known names for the one that was meant. */
    public UnknownName(Sought sought, String name, Collection<String> known) {
      this(sought, name, Spelling.of(name, known));
    }
  }

  /** A name that the theme has, but for something of another kind. */
  record WrongKind(Sought sought, String name) implements Finding {}

  /** An entry of {@code on} that names a token with no single colour, such as a gradient. */
  record NotAColor(String name, String type) implements Finding {}

  /**
   * One token with too little contrast in one mode.
   *
   * @param readings on each background where it fails, the worst first
   * @param floor present if the requirement is WCAG's, and absent if it is the theme's own
   * @param unreported how many more failures of the same method were left out after this one
   */
  record Shortfall(
      String mode,
      NamedColor foreground,
      List<Reading> readings,
      Optional<Floor> floor,
      Advice advice,
      int unreported)
      implements OfColors {}

  /** A declared contrast that is under the floor of its usage. */
  record DeclaredUnderFloor(String method, double declared, Floor floor) implements Finding {}

  /** A ceiling that is under the floor of its usage. */
  record CeilingUnderFloor(String method, double ceiling, Floor floor) implements Finding {}

  /** One token with more contrast than its ceiling allows. */
  record OverCeiling(
      String mode, NamedColor foreground, Rgba behind, double ratio, double ceiling, boolean pinned)
      implements OfColors {}

  /** Two colours of a distinct set that are too near each other in OKLab. */
  record TooAlike(
      String mode,
      NamedColor first,
      NamedColor second,
      Vision vision,
      double difference,
      double required)
      implements OfColors {
    /** The difference as a message gives it: three decimals, cut so that it never looks enough. */
    public String printedDifference() {
      return BigDecimal.valueOf(difference).setScale(3, RoundingMode.DOWN).toPlainString();
    }
  }

  /** Two members of a group that should have one lightness and cannot. */
  record UnevenLightness(String mode, String group, NamedColor darkest, NamedColor lightest)
      implements OfColors {}

  /** What is wrong with a recipe. */
  record InRecipe(RecipeFinding finding) implements Finding {}

  /** What is wrong with a theme once a fragment's overrides are laid over it. */
  record InsideTheme(String theme, Finding finding) implements Finding {}

  /**
   * An annotation that breaks what a theme inherits.
   *
   * @param method empty for the interface
   * @param broken the methods and annotations that fail because of it
   * @param example one of those failures
   */
  record BrokenByOverride(String method, String annotation, List<String> broken, Finding example)
      implements Finding {}

  /** A finding with ways out that were tried and work. Each is a list of edits to make together. */
  record WithFixes(Finding finding, List<List<Edit>> fixes) implements Finding {}

  /**
   * Two colours that an application puts together, and that do not hold.
   *
   * @param foreground as the application's source spells it; so are the other names
   * @param mode the one in which the ratio is lowest
   * @param ratio at least the floor's if the only fault is that the pair is not declared
   * @param proven foregrounds that the theme proves on this background, the likeliest first
   */
  record UnfitUse(
      String foreground,
      String background,
      String mode,
      double ratio,
      Floor floor,
      List<String> proven)
      implements Finding {}
}
