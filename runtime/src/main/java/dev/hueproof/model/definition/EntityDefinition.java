package dev.hueproof.model.definition;

import dev.hueproof.annotation.Direction;
import dev.hueproof.annotation.Fit;
import dev.hueproof.annotation.Usage;
import dev.hueproof.model.source.Site;
import java.util.ArrayList;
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
 * @param apartFrom the methods that it should not be mistaken for
 * @param quieterThan the method that its exempt states should not outshine, or empty
 * @param style the text style that decided its usage, or empty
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
    @Nullable String waiver,
    List<String> apartFrom,
    String quieterThan,
    String style)
    implements Member {

  /** The ratio of black on white, which no pair can pass. */
  public static final double NO_CEILING = 21;

  /** Whether the entity has a trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** The methods that {@code apartFrom} and {@code quieterThan} name. */
  public List<String> comparedWith() {
    List<String> names = new ArrayList<>(apartFrom);
    if (!quieterThan.isEmpty()) {
      names.add(quieterThan);
    }
    return names;
  }

  /** The methods that its preferences name: its optional parents, and those it is compared with. */
  public List<String> preferences() {
    List<String> names = comparedWith();
    on.stream().filter(Parent::optional).forEach(parent -> names.add(parent.name()));
    return names;
  }

  /** A copy that has only what it requires. */
  public EntityDefinition withoutPreferences() {
    List<Parent> required = on.stream().filter(parent -> !parent.optional()).toList();
    return new EntityDefinition(
        site,
        description,
        kind,
        required,
        colors,
        rungs,
        ceiling,
        range,
        usage,
        fit,
        direction,
        interactions,
        conditions,
        traits,
        alpha,
        pins,
        waiver,
        List.of(),
        "",
        style);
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
  public record Parent(String name, Pick pick, boolean optional) {}

  /**
   * An entry of {@code color}.
   *
   * @param palette the palette's name, or empty if the entry is an expression
   */
  public record Tint(String palette, ColorExpression color) {}

  /** A colour chosen by hand. */
  public record PinnedColor(Site site, ColorExpression color) {}
}
