package dev.hueproof.model.definition;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Usage;
import dev.hueproof.model.source.Site;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A surface, container, content or scrim. Its tokens are the product of its axes: parents, rungs,
 * colours, directions and states.
 *
 * @param on none for what is solved against the mode's background
 * @param colors none to take the tint of the mode's background
 * @param rungs the declared ratios; Lc values are bridged to ratios
 * @param ceiling the highest ratio on any parent
 * @param alpha a scrim's opacity; otherwise 1
 * @param pins by mode name
 */
public record EntityDefinition(
    Site site,
    String description,
    Kind kind,
    List<Parent> on,
    List<Tint> colors,
    List<Double> rungs,
    double ceiling,
    ColorRange range,
    Usage usage,
    Fit fit,
    Direction direction,
    List<StateDefinition> interactions,
    List<StateDefinition> conditions,
    Set<Trait> traits,
    double alpha,
    Map<String, PinnedColor> pins,
    @Nullable String waiver)
    implements Member {

  /** The ratio of black on white, which no pair can pass. */
  public static final double NO_CEILING = 21;

  /** Whether the entity has a trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The annotation that declared the entity. */
  public enum Kind {
    SURFACE,
    CONTAINER,
    CONTENT,
    SCRIM
  }

  /** The yes-or-no attributes. */
  public enum Trait {
    PER_PARENT,
    /** Its states do not follow its parent's. */
    OWN_STATES,
    PRUNED,
    FIXED,
    /** Each rung is measured from the one before. */
    CHAINED,
    /** The rungs were given as Lc values. */
    DECLARED_IN_LC
  }

  /** Which rungs of a parent count. */
  public enum Pick {
    ALL,
    FIRST,
    LAST
  }

  /** An entry of {@code on}. */
  public record Parent(String name, Pick pick) {}

  /**
   * An entry of {@code color}.
   *
   * @param palette the palette's name, or empty if the entry is an expression
   */
  public record Tint(String palette, ColorExpression color) {}

  /** A colour chosen by hand. */
  public record PinnedColor(Site site, ColorExpression color) {}
}
