package dev.hueproof.engine.plan;

import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.StateDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A condition, an interaction, both or neither. */
public record State(@Nullable StateDefinition condition, @Nullable StateDefinition interaction) {
  public static final State REST = new State(null, null);

  private static final Set<String> HOVER = Set.of("hover", "hovered");
  private static final Set<String> PRESS = Set.of("press", "pressed", "active");

  /** An entity's states, rest first. */
  public static List<State> of(EntityDefinition entity) {
    List<State> states = new ArrayList<>(List.of(REST));
    entity.interactions().forEach(interaction -> states.add(new State(null, interaction)));
    for (StateDefinition condition : entity.conditions()) {
      states.add(new State(condition, null));
      if (condition.interactive()) {
        entity.interactions().forEach(interaction -> states.add(new State(condition, interaction)));
      }
    }
    return states;
  }

  /** How many states an entity has, without making them. */
  public static double count(EntityDefinition entity) {
    double withInteractions = 1 + entity.interactions().size();
    double count = withInteractions;
    for (StateDefinition condition : entity.conditions()) {
      count += condition.interactive() ? withInteractions : 1;
    }
    return count;
  }

  public double contrast() {
    return (condition == null ? 1 : condition.contrast())
        * (interaction == null ? 1 : interaction.contrast());
  }

  public double chroma() {
    return (condition == null ? 1 : condition.chroma())
        * (interaction == null ? 1 : interaction.chroma());
  }

  public boolean isRest() {
    return condition == null && interaction == null;
  }

  public boolean isExempt() {
    return condition != null && condition.exempt();
  }

  /** The end of a token's name. */
  public String suffix() {
    return (condition == null ? "" : "-" + condition.name())
        + (interaction == null ? "" : "-" + interaction.name());
  }

  /** The part of this state that another entity has tokens for too. */
  State sharedWith(EntityDefinition other) {
    return new State(
        condition != null && other.conditions().contains(condition) ? condition : null,
        interaction != null && other.interactions().contains(interaction) ? interaction : null);
  }

  /** The part of this state that another entity has no tokens for. */
  State unknownTo(EntityDefinition other) {
    State shared = sharedWith(other);
    return new State(
        shared.condition == null ? condition : null,
        shared.interaction == null ? interaction : null);
  }

  /**
   * Whether a child in this state can appear on a parent in that one.
   *
   * <p>A state that both have changes in both at once, unless the child has its own states. A state
   * that only one has combines with any state of the other. A press is also a hover, so whichever
   * of the two has no press shows its hover during the other's press. An exempt parent, such as a
   * disabled button, carries only a child that has the same condition.
   */
  boolean meets(EntityDefinition child, State parentState, EntityDefinition parent) {
    State mine = sharedWith(parent);
    State theirs = parentState.sharedWith(child);
    if (child.is(EntityDefinition.Trait.OWN_STATES) && !parentState.isExempt()) {
      return true;
    }
    if (!Objects.equals(mine.condition, theirs.condition)
        || (parentState.isExempt() && theirs.condition == null)) {
      return false;
    }
    // A condition that is not interactive has one colour, which stays while the other token is
    // hovered or pressed.
    return isStatic()
        || parentState.isStatic()
        || Objects.equals(mine.interaction, theirs.interaction)
        || (isNamed(PRESS) && mine.interaction == null && theirs.isNamed(HOVER))
        // With perParent, a pressed parent has a token of its own, which then has no hover.
        || (parentState.isNamed(PRESS)
            && theirs.interaction == null
            && mine.isNamed(HOVER)
            && !child.is(EntityDefinition.Trait.PER_PARENT));
  }

  private boolean isNamed(Set<String> names) {
    return interaction != null && names.contains(interaction.name());
  }

  private boolean isStatic() {
    return condition != null && !condition.interactive();
  }
}
