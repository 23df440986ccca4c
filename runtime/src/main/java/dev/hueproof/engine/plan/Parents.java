package dev.hueproof.engine.plan;

import dev.hueproof.model.definition.EntityDefinition;
import dev.hueproof.model.definition.EntityDefinition.Kind;
import dev.hueproof.model.definition.Member;
import dev.hueproof.model.problem.Tag;
import dev.hueproof.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the tokens that an entity's {@code on} names. */
public final class Parents {
  private Parents() {}

  static boolean canCarry(Member member) {
    return member instanceof EntityDefinition entity
        && (entity.kind() == Kind.SURFACE || entity.kind() == Kind.CONTAINER);
  }

  /** Reports the entries that name nothing to sit on. */
  public static void check(EntityDefinition entity, Workspace work) {
    for (EntityDefinition.Parent parent : entity.on()) {
      Member member = work.member(parent.name());
      if (member == null) {
        work.reject(
            Tag.REFERENCE,
            entity.site(),
            "no surface or container \""
                + parent.name()
                + "\"."
                + Spelling.hint(parent.name(), work.memberNames(Parents::canCarry)));
      } else if (!work.trusts(member.site())) {
        work.distrust(entity.site());
      } else if (!canCarry(member)) {
        work.reject(
            Tag.REFERENCE,
            entity.site(),
            "on names \""
                + parent.name()
                + "\", which is not a @Surface or a @Container. To sit on"
                + " its colour, declare a @Container with @Pin(\"{"
                + parent.name()
                + "}\").");
      }
    }
  }

  /** The parent tokens that are solved so far, in every state. */
  public static List<ColoredToken> of(EntityDefinition entity, Workspace work) {
    Set<ColoredToken> parents = new LinkedHashSet<>();
    for (EntityDefinition.Parent parent : entity.on()) {
      Member member = work.member(parent.name());
      if (member != null && canCarry(member)) {
        for (ColoredToken swatch : work.swatchesOf(member)) {
          if (picks(parent, swatch.plan())) {
            parents.add(swatch);
          }
        }
      }
    }
    return List.copyOf(parents);
  }

  public static boolean picks(EntityDefinition.Parent parent, PlannedToken plan) {
    return switch (parent.pick()) {
      case ALL -> true;
      case FIRST -> plan.rung() == 0;
      case LAST -> plan.rung() == ((EntityDefinition) plan.member()).rungs().size() - 1;
    };
  }

  /** Those on which a child in a state can appear. */
  public static List<ColoredToken> carrying(
      List<ColoredToken> parents, EntityDefinition child, State state) {
    List<ColoredToken> carrying = new ArrayList<>();
    for (ColoredToken parent : parents) {
      if (carries(parent.plan(), child, state)) {
        carrying.add(parent);
      }
    }
    return carrying;
  }

  /** Whether a child in a state can appear on this token. */
  public static boolean carries(PlannedToken parent, EntityDefinition child, State state) {
    return state.meets(child, parent.state(), (EntityDefinition) parent.member());
  }
}
