package dev.hueproof.engine;

import dev.hueproof.model.EntityDefinition;
import dev.hueproof.model.EntityDefinition.Kind;
import dev.hueproof.model.Member;
import dev.hueproof.model.Spelling;
import dev.hueproof.model.Tag;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the tokens that an entity's {@code on} names. */
final class Parents {
  private Parents() {}

  static boolean canCarry(Member member) {
    return member instanceof EntityDefinition entity
        && (entity.kind() == Kind.SURFACE || entity.kind() == Kind.CONTAINER);
  }

  /** Reports the entries that name nothing to sit on. */
  static void check(EntityDefinition entity, Workspace work) {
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
  static List<Swatch> of(EntityDefinition entity, Workspace work) {
    Set<Swatch> parents = new LinkedHashSet<>();
    for (EntityDefinition.Parent parent : entity.on()) {
      Member member = work.member(parent.name());
      if (member != null && canCarry(member)) {
        for (Swatch swatch : work.swatchesOf(member)) {
          if (picks(parent, swatch.plan())) {
            parents.add(swatch);
          }
        }
      }
    }
    return List.copyOf(parents);
  }

  static boolean picks(EntityDefinition.Parent parent, Plan plan) {
    return switch (parent.pick()) {
      case ALL -> true;
      case FIRST -> plan.rung() == 0;
      case LAST -> plan.rung() == ((EntityDefinition) plan.member()).rungs().size() - 1;
    };
  }

  /** Those on which a child in a state can appear. */
  static List<Swatch> carrying(List<Swatch> parents, EntityDefinition child, State state) {
    List<Swatch> carrying = new ArrayList<>();
    for (Swatch parent : parents) {
      if (carries(parent.plan(), child, state)) {
        carrying.add(parent);
      }
    }
    return carrying;
  }

  /** Whether a child in a state can appear on this token. */
  static boolean carries(Plan parent, EntityDefinition child, State state) {
    return state.meets(child, parent.state(), (EntityDefinition) parent.member());
  }
}
